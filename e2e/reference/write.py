"""Writes the reference answers that the unit tests compare with. Run it with Debian's Python from the project's root."""

import csv
import json

import numpy as np
from rdkit import Chem, DataStructs
from rdkit.Chem import AllChem
from scipy.spatial import cKDTree
from sklearn.decomposition import PCA
from umap import UMAP
from umap.umap_ import fuzzy_simplicial_set

AWKWARD = [
    "CC(=O)Oc1ccccc1C(=O)O",
    "C[C@H](N)C(=O)O",
    "C[C@@H](N)C(=O)O",
    "[H][C@](C)(N)C(=O)O",
    "[H]OC([H])([H])C",
    "[2H]C([2H])([2H])Oc1ccccc1",
    "[H][H]",
    "[Na+].[O-]C(=O)c1ccccc1",
    "C1=CC=C2NC=CC2=C1",
    "CN(=O)=O",
    "C/C=C/C(=O)N1CCC[C@H]1C",
    "C[Hg]Cl",
    "[13CH4]",
    "O=c1cccc[nH]1",
    "C12C3C4C1C5C2C3C45",
]
OPTIONS = [
    {"radius": 2, "bits": 2048, "chirality": False},
    {"radius": 3, "bits": 1024, "chirality": True},
    {"radius": 0, "bits": 100, "chirality": False},
]
SERIES_SIZE = 400
K = 15


def morgan(molecule, radius=2, bits=2048, chirality=False):
    return AllChem.GetMorganFingerprintAsBitVect(molecule, radius, bits, useChirality=chirality)


def chemistry():
    def describe(smiles):
        molecule = Chem.MolFromSmiles(smiles)
        return {
            "smiles": smiles,
            "molblock": Chem.MolToMolBlock(Chem.AddHs(molecule)),
            "bits": [list(morgan(molecule, **options).GetOnBits()) for options in OPTIONS],
        }

    return {"options": OPTIONS, "molecules": [describe(smiles) for smiles in AWKWARD]}


def kernels():
    with open("public/examples/CHEMBL2321810.csv") as file:
        rows = list(csv.DictReader(file))[:SERIES_SIZE]
    fingerprints = [morgan(Chem.MolFromSmiles(row["smiles"])) for row in rows]
    dense = np.array([list(fingerprint) for fingerprint in fingerprints], dtype=float)

    distances = 1 - np.array([DataStructs.BulkTanimotoSimilarity(each, fingerprints) for each in fingerprints])
    # Each molecule comes first in its own list, as umap-learn expects.
    order = np.argsort(distances - np.eye(len(rows)), axis=1, kind="stable")[:, : K + 1]
    nearest = np.take_along_axis(distances, order, axis=1)
    graph = fuzzy_simplicial_set(dense, K + 1, None, "jaccard", knn_indices=order, knn_dists=nearest)[0].tocoo()

    layout = UMAP(n_neighbors=K + 1, metric="jaccard", random_state=42).fit_transform(dense)
    on_map = cKDTree(layout).query(layout, K + 1)[1][:, 1:]
    return {
        "fingerprints": [list(fingerprint.GetOnBits()) for fingerprint in fingerprints],
        "neighbors": order[:, 1:].tolist(),
        "pca": PCA(2, svd_solver="full").fit_transform(dense).T.round(9).tolist(),
        "fuzzyEdges": [[int(a), int(b), round(float(w), 5)] for a, b, w in zip(graph.row, graph.col, graph.data) if a < b],
        "umapLearnKept": (on_map[:, :, None] == order[:, None, 1:]).any(axis=2).mean(),
    }


for path, answers in [("src/chem", chemistry()), ("src/kernels", kernels())]:
    with open(f"{path}/fixtures/reference.json", "w") as file:
        json.dump(answers, file, separators=(",", ":"))
