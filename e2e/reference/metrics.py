"""Writes RDKit's and SciPy's values for every metric. Run it with Debian's Python from the project's root."""

import json
import warnings

import numpy as np
from rdkit import DataStructs
from scipy.spatial.distance import cdist
from sklearn.decomposition import PCA

WIDTH = 12
RDKIT = "Tanimoto Dice AllBit Asymmetric BraunBlanquet Cosine Kulczynski McConnaughey OnBit RogotGoldberg Russel Sokal"
SCIPY_ANY = ["canberra", "hamming", "euclidean", "manhattan"]
SCIPY_BITS = ["matching", "jaccard", "rogerstanimoto", "sokalmichener", "yule"]
WEIGHTS = [(0.5, 0.5), (1, 0), (0.9, 0.2)]

warnings.simplefilter("ignore")
random = np.random.default_rng(1)


def with_edges(rows):
    """An all-zero vector, an all-one vector and a copy come first."""
    return np.vstack([np.zeros(WIDTH), np.ones(WIDTH), rows[0], rows])


def sparse(density):
    return random.random((5, WIDTH)) < np.array(density)[:, None]


def bit_vector(row):
    return DataStructs.CreateFromBitString("".join(str(int(bit)) for bit in row))


def count_vector(row):
    vector = DataStructs.IntSparseIntVect(WIDTH)
    for position, count in enumerate(row):
        vector[position] = int(count)
    return vector


def listed(matrix):
    return [[None if np.isnan(value) else round(float(value), 9) for value in row] for row in matrix]


def from_rdkit(names, vectors):
    def case(name, **weights):
        measure = getattr(DataStructs, f"{name}Similarity")
        values = listed([[measure(a, b, *weights.values()) for b in vectors] for a in vectors])
        return {"metric": name.lower(), "metricValues": weights, "values": values}

    return [case(name) for name in names] + [case("Tversky", alpha=alpha, beta=beta) for alpha, beta in WEIGHTS]


def from_scipy(names, rows):
    def values(name):
        distances = cdist(rows, rows, name.replace("manhattan", "cityblock"))
        return 1 - distances if name == "cosine" else distances

    return [{"metric": name, "metricValues": {}, "values": listed(values(name))} for name in names]


bits = with_edges(sparse([0.2, 0.2, 0.5, 0.5, 0.8])).astype(bool)
counts = with_edges(sparse([0.2, 0.4, 0.5, 0.7, 1]) * random.integers(1, 6, (5, WIDTH)))
reals = with_edges(sparse([0.5, 0.8, 1, 1, 1]) * random.normal(0, 3, (5, WIDTH)).round(2))
kinds = {
    "bit": (bits, from_rdkit(RDKIT.split(), [bit_vector(row) for row in bits]), SCIPY_ANY + SCIPY_BITS),
    "count": (counts, from_rdkit(["Tanimoto", "Dice"], [count_vector(row) for row in counts]), SCIPY_ANY + ["cosine"]),
    "real": (reals, [], SCIPY_ANY + ["cosine"]),
}
reference = [
    {
        "kind": kind,
        "rows": listed(rows.astype(float)),
        "cases": cases + from_scipy(names, rows),
        "pca": listed(PCA(2).fit_transform(rows.astype(float)).T),
    }
    for kind, (rows, cases, names) in kinds.items()
]
with open("src/methods/metrics/fixtures/reference.json", "w") as file:
    json.dump(reference, file, separators=(",", ":"))
