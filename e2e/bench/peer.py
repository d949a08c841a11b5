"""Times RDKit and umap-learn on a SMILES file, and scores both its map and Molscape's. Prints JSON.

Arguments: the gzipped SMILES, then a JSON file with Molscape's `x`, `y` and exact `neighbors`.
"""

import gzip
import json
import sys
import time

import numpy as np
from rdkit import Chem, DataStructs
from rdkit.Chem import AllChem
from scipy.sparse import csr_matrix
from umap import UMAP

from kept import kept

K = 15
# Enough that umap-learn takes the same code path as on the whole file, so that Numba compiles it before the timing.
WARM_UP = 5000


def make_map(smiles):
    fingerprints = [AllChem.GetMorganFingerprintAsBitVect(Chem.MolFromSmiles(each), 2, 2048) for each in smiles]
    bits = [list(fingerprint.GetOnBits()) for fingerprint in fingerprints]
    starts = np.cumsum([0] + [len(each) for each in bits])
    matrix = csr_matrix((np.ones(starts[-1], np.float32), np.concatenate(bits), starts), (len(bits), 2048))
    # Without a seed, so that it may use every core.
    return fingerprints, UMAP(n_neighbors=K, metric="jaccard").fit_transform(matrix)


def read():
    with gzip.open(sys.argv[1], "rt") as file:
        return [line.split()[0] for line in file]


make_map(read()[:WARM_UP])
start = time.perf_counter()
fingerprints, layout = make_map(read())
seconds = time.perf_counter() - start

with open(sys.argv[2]) as file:
    ours = json.load(file)
neighbors = np.array(ours["neighbors"])
for row in range(0, len(fingerprints), 500):
    similarities = np.array(DataStructs.BulkTanimotoSimilarity(fingerprints[row], fingerprints))
    similarities[row] = -1
    assert (np.argsort(-similarities, kind="stable")[:K] == neighbors[row]).all(), f"Row {row} has other neighbours in RDKit"

molscape = np.column_stack([ours["x"], ours["y"]])
json.dump({"seconds": seconds, "kept": kept(layout, neighbors), "molscapeKept": kept(molscape, neighbors)}, sys.stdout)
