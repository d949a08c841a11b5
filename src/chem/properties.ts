import type { Molecule } from './toolkit.ts';

/** All that RDKit's one call for descriptors gives, and the graph does not. Named as in RDKit's database cartridge. */
export function propertiesOf(molecule: Molecule) {
  const all = JSON.parse(molecule.get_descriptors()) as Record<string, number>;
  const breaches = [all.amw > 500, all.CrippenClogP > 5, all.lipinskiHBD > 5, all.lipinskiHBA > 10];
  return {
    exactmw: all.exactmw,
    logp: all.CrippenClogP,
    mr: all.CrippenMR,
    tpsa: all.tpsa,
    labuteasa: all.labuteASA,
    ro5violations: breaches.filter(Boolean).length,
    numhba: all.NumHBA,
    numhbd: all.NumHBD,
    numrotatablebonds: all.NumRotatableBonds,
    numamidebonds: all.NumAmideBonds,
    numspiroatoms: all.NumSpiroAtoms,
    numbridgeheadatoms: all.NumBridgeheadAtoms,
    numstereocenters: all.NumAtomStereoCenters,
    numunspecifiedstereocenters: all.NumUnspecifiedAtomStereoCenters,
    chi0v: all.chi0v,
    chi1v: all.chi1v,
    chi2v: all.chi2v,
    chi3v: all.chi3v,
    chi4v: all.chi4v,
    chi0n: all.chi0n,
    chi1n: all.chi1n,
    chi2n: all.chi2n,
    chi3n: all.chi3n,
    chi4n: all.chi4n,
    kappa1: all.kappa1,
    kappa2: all.kappa2,
    kappa3: all.kappa3,
    phi: all.Phi,
  };
}
