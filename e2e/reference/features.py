"""RDKit's structural features, each vector as a checksum.

Run from the project's root, it writes the fixture of the unit tests. Given a file of SMILES, it prints the answers for
those, at the default length.
"""

import json
import sys
import zlib

from rdkit import Chem
from rdkit.Chem import rdMolDescriptors as D

C60 = (
    "c12c3c4c5c1c1c6c7c2c2c8c3c3c9c4c4c%10c5c5c1c1c6c6c%11c7c2c2c7c8c3c3c8c9c4c4c9c%10c5c5c1c1c6c6c%11c2c2c7c3c3c8c4c4"
    "c9c5c1c1c6c2c3c41"
)
AWKWARD = f"""
    C [H][H] [H+] [Na+].[Cl-] [O][O] C[CH]CC [CH2]c1ccccc1 *c1ccccc1O [1*]CC[2*] [*:1]CC[CH2:3]O
    [H]OC([H])([H])CC [2H]O[2H] [2H]C([2H])(C)Oc1ccccc1 [13CH3][14CH2][11CH2][18F] [125I]c1ccccc1[3H] [99Tc]
    CC(=O)Oc1ccccc1C(=O)[O-].[Na+] C[N+](C)(C)CC(=O)[O-] CCN(=O)=O CCN=[N+]=[N-] CC(=[OH+])CC N#CCC=C=CC
    CCS(=O)(=O)NC CCS(C)=O CCOP(=O)(O)O FS(F)(F)(F)(F)CCC CCP1(C)=CC=CN=C1C CCB(O)O C[Si](C)(C)OCC[Se]C
    CC(=O)NC(=O)OCC CCNC(=S)SCC CCNC(N)=[NH2+] FC(F)(F)CCC(Cl)(Cl)Cl CC(C)(C)CCC(Br)(Br)Br CCN(CC)CCNCCN
    O=c1cccc[nH]1 c1cnoc1-c1nccs1 c1ccc2cccc2cc1 c1ccc2c(c1)c1ccccc21 c1ccc#cc1 OC1CC1 C1CC12CCC2
    C1CC2CCC1CC2 C12C3C4C1C5C2C3C45 C1C2CC3CC1CC(C2)C3 O=C1CCCCCCCCCCCCCCO1 C1#CCCCCCCC1 {C60}
    CC[Hg]Cl N->[Pt](Cl)(Cl)<-N CCO[U](=O)(=O)OC
    CN1CCN(Cc2ccc(cc2)C(=O)Nc2ccc(C)c(Nc3nccc(n3)-c3cccnc3)c2)CC1
    {"C" * 300} {"C1CCC1" * 60}
""".split()
# RDKit 2022.09 marks a centre from radius 1 even if its neighbours look alike there. These have no such centre.
STEREO = r"C[C@H](O)Cl C[C@@H](O)Cl C/C=C/C(=O)O C/C=C\C(=O)O C/C(Cl)=C\[C@H](O)Cl".split()


def vector(molecule, kind, radius=2, bits=2048, chirality=False, counts=False):
    """The values that are not zero, by position."""
    if kind == "mqn":
        return {position: count for position, count in enumerate(D.MQNs_(molecule)) if count}
    if kind in ("morgan", "featmorgan"):
        compute = D.GetHashedMorganFingerprint if counts else D.GetMorganFingerprintAsBitVect
        result = compute(molecule, radius, bits, useChirality=chirality, useFeatures=kind == "featmorgan")
    elif kind == "atompair":
        compute = D.GetHashedAtomPairFingerprint if counts else D.GetHashedAtomPairFingerprintAsBitVect
        result = compute(molecule, bits)
    elif kind == "torsion":
        as_bits = D.GetHashedTopologicalTorsionFingerprintAsBitVect
        result = (D.GetHashedTopologicalTorsionFingerprint if counts else as_bits)(molecule, bits)
    elif kind == "maccs":
        result = D.GetMACCSKeysFingerprint(molecule)
    else:
        compute = {"rdkit": Chem.RDKFingerprint, "layered": Chem.LayeredFingerprint, "pattern": Chem.PatternFingerprint}
        result = compute[kind](molecule, fpSize=bits)
    return result.GetNonzeroElements() if counts else dict.fromkeys(result.GetOnBits(), 1)


# Where a definition has changed since 2022.09, there is no answer. docs/methods/agreement.md lists the changes.
CHANGED = {"atompair": "[I]", "torsion": "[I,BD1]"}


def checksum(molecule, features):
    changed = CHANGED.get(features["kind"])
    if changed and molecule.HasSubstructMatch(Chem.MolFromSmarts(changed)):
        return None
    entries = sorted(vector(molecule, **features).items())
    return zlib.crc32(",".join(f"{position}:{value}" for position, value in entries).encode())


def answers(smiles, features):
    molecules = [Chem.MolFromSmiles(each) for each in smiles]
    return [{"features": each, "checksums": [checksum(molecule, each) for molecule in molecules]} for each in features]


def forms(kinds, **options):
    return [{"kind": kind, **options, "counts": counts} for kind in kinds for counts in (False, True)]


def hashed(**options):
    countable = forms(["morgan", "featmorgan", "atompair", "torsion"], **options)
    return countable + [{"kind": kind, **options} for kind in ("rdkit", "layered", "pattern")]


DEFAULTS = hashed() + [{"kind": "maccs"}, {"kind": "mqn"}]

if len(sys.argv) > 1:
    with open(sys.argv[1]) as file:
        json.dump(answers(file.read().split(), DEFAULTS), sys.stdout)
else:
    circular = ["morgan", "featmorgan"]
    others = hashed(bits=1003) + forms(circular, radius=0) + forms(circular, radius=6, bits=16384)
    groups = [(AWKWARD + STEREO, DEFAULTS + others), (STEREO, forms(circular, chirality=True))]
    fixture = [{"smiles": smiles, "answers": answers(smiles, features)} for smiles, features in groups]
    with open("src/methods/features/fixtures/reference.json", "w") as file:
        json.dump(fixture, file, separators=(",", ":"))
