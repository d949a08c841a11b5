// A structure search of some SMILES with no index: their skeletons are screened, and RDKit decides on the rest.

import { graphOf, jsonOf } from '../../chem/graph.ts';
import { patternOf } from '../../chem/search/pattern.ts';
import { withQuery } from '../../chem/search/query.ts';
import { skeletonOf, skeletonPattern } from '../../chem/search/skeleton.ts';
import { typedGraph } from '../../chem/search/typed-graph.ts';
import { matchOf, verifier } from '../../chem/search/verify.ts';
import type { Molecule, Outcome, Toolkit } from '../../chem/toolkit.ts';
import { Matcher } from '../../kernels/substructure/matcher.ts';
import { HIT, isFragment, MISS, OPEN, type StructureQuery } from '../../model/search/search.ts';
import { AtomTypes, packGraphs, type TypedGraph } from '../../model/search/typed-graph.ts';

/** About as in a drug, so that a search starts from its rarest element. */
const USUAL_CENSUS = { types: new AtomTypes().list, counts: Object.assign([], { 6: 20, 7: 3, 8: 3 }) };

function mayHold(skeletons: TypedGraph[], query: Molecule): boolean[] {
  const matcher = new Matcher(patternOf(jsonOf(query), false), USUAL_CENSUS);
  const block = packGraphs(skeletons);
  return skeletons.map((_, i) => matcher.verdictOn(block, i) !== MISS);
}

function mayLieIn(skeletons: TypedGraph[], query: Molecule): boolean[] {
  const { atoms, links } = typedGraph(graphOf(query), new AtomTypes(), { bare: true });
  if (atoms.length === 0) return skeletons.map(() => true);
  const elements = [...new Set(atoms)];
  const census = {
    types: elements.map((z) => ({ z })),
    counts: elements.map((z) => atoms.filter((each) => each === z).length),
  };
  const block = packGraphs([{ atoms: atoms.map((z) => elements.indexOf(z)), links }]);
  return skeletons.map((skeleton) => {
    const left = [...census.counts];
    if (!skeleton.atoms.every((z) => z <= 1 || left[elements.indexOf(z)]-- > 0)) return false;
    return new Matcher(skeletonPattern(skeleton), census).verdictOn(block, 0) !== MISS;
  });
}

export function searchScreened(toolkit: Toolkit, smiles: string[], asked: StructureQuery): Outcome<boolean>[] {
  const outcome = withQuery(toolkit, asked, (query) => {
    const screen = isFragment(asked) ? mayHold : mayLieIn;
    const candidates = screen(smiles.map(skeletonOf), query);
    const verify = verifier(toolkit, asked, query);
    return smiles.map((each, i) => (candidates[i] ? verify(each) : { value: false }));
  });
  return 'value' in outcome ? outcome.value : smiles.map(() => outcome);
}

/** A molecule that RDKit cannot read gets its skeleton. */
export function typedGraphs(toolkit: Toolkit, smiles: string[]) {
  const types = new AtomTypes();
  const graphs = smiles.map((each) => {
    const stereo = /[@/\\]/.test(each);
    const outcome = toolkit.withMolecule(each, { stereo }, (molecule) => typedGraph(graphOf(molecule), types));
    return 'value' in outcome ? outcome.value : skeletonOf(each);
  });
  return { block: packGraphs(graphs), types: types.list };
}

/** The verdicts of several substructure searches without stereo, for one parse of a molecule. A failure is `OPEN`. */
export function searchTogether(toolkit: Toolkit, smiles: string[], asked: readonly StructureQuery[]): Uint8Array[] {
  const skeletons = smiles.map(skeletonOf);
  const verdicts = asked.map(() => new Uint8Array(smiles.length).fill(OPEN));
  function judgeAll(queries: readonly Molecule[]): void {
    const candidates = queries.map((query) => mayHold(skeletons, query));
    smiles.forEach((each, i) => {
      const judge = (molecule?: Molecule) =>
        queries.forEach((query, which) => {
          verdicts[which][i] = molecule && candidates[which][i] && matchOf(molecule, query, false) ? HIT : MISS;
        });
      if (candidates.some((may) => may[i])) toolkit.withMolecule(each, { stereo: false }, judge);
      else judge();
    });
  }
  function lend(queries: readonly Molecule[]): void {
    if (queries.length === asked.length) judgeAll(queries);
    else withQuery(toolkit, asked[queries.length], (query) => lend([...queries, query]));
  }
  lend([]);
  return verdicts;
}
