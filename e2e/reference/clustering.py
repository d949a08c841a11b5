"""Writes SciPy's trees, scikit-learn's silhouettes and the loss of plain PAM. Run it from the project's root.

Given a SMILES file, a number of molecules, k and some medoids as JSON, it prints their loss and PAM's instead.
"""

import gzip
import itertools
import json
import sys

import numpy as np
from rdkit import Chem
from rdkit.Chem import AllChem
from scipy.cluster.hierarchy import cut_tree, fcluster, linkage
from sklearn.metrics import silhouette_score


def tanimoto_distances(bit_lists):
    dense = np.zeros((len(bit_lists), 2048))
    for row, bits in enumerate(bit_lists):
        dense[row, bits] = 1
    common = dense @ dense.T
    sizes = dense.sum(axis=1)
    return 1 - common / (sizes[:, None] + sizes - common)


def loss_of(distances, medoids):
    return distances[medoids].min(axis=0).sum()


def losses_with_each(distances, medoids):
    """For each candidate, the loss once it has joined the medoids."""
    return np.minimum(distances, distances[medoids].min(axis=0, initial=np.inf)).sum(axis=1)


def pam(distances, k):
    """Kaufman and Rousseeuw's BUILD, and then the best of all swaps for as long as one helps."""
    medoids = []
    for _ in range(k):
        medoids.append(losses_with_each(distances, medoids).argmin())
    while True:
        swaps = np.array([losses_with_each(distances, medoids[:i] + medoids[i + 1 :]) for i in range(k)])
        if swaps.min() > loss_of(distances, medoids) - 1e-9:
            return medoids
        place, candidate = np.unravel_index(swaps.argmin(), swaps.shape)
        medoids[place] = candidate


def tree_case(points, method):
    tree = linkage(points, method)
    height = float(tree[44, 2])
    # Not fcluster, whose "maxclust" gives too few clusters when k is nearly the number of points.
    cuts = {k: cut_tree(tree, k).ravel() for k in range(2, len(points))}
    return {
        "linkage": method,
        "merges": tree[:, :3].tolist(),
        "seven": fcluster(tree, 7, "maxclust").tolist(),
        "height": height + 1e-9,
        "atHeight": fcluster(tree, height, "distance").tolist(),
        "silhouettes": {k: round(silhouette_score(points, labels), 12) for k, labels in cuts.items()},
    }


def write_fixture():
    random = np.random.default_rng(1)
    points = (random.normal(size=(60, 3)) + 6 * random.normal(size=(5, 3)).repeat(12, axis=0)).round(5)
    points = random.permutation(points)
    with open("src/kernels/fixtures/reference.json") as file:
        distances = tanimoto_distances(json.load(file)["fingerprints"])
    reference = {
        "points": points.tolist(),
        "trees": [tree_case(points, method) for method in ["complete", "average", "single"]],
        "pam": [{"k": k, "loss": loss_of(distances, pam(distances, k))} for k in [1, 2, 5, 20, 50]],
    }
    with open("src/methods/clusterings/fixtures/clustering.json", "w") as file:
        json.dump(reference, file, separators=(",", ":"))


def compare(path, count, k, medoids):
    with gzip.open(path, "rt") as file:
        molecules = [Chem.MolFromSmiles(line.split()[0]) for line in itertools.islice(file, int(count))]
    fingerprints = [AllChem.GetMorganFingerprintAsBitVect(molecule, 2, 2048) for molecule in molecules]
    distances = tanimoto_distances([list(fingerprint.GetOnBits()) for fingerprint in fingerprints])
    print(json.dumps({"ours": loss_of(distances, json.loads(medoids)), "pam": loss_of(distances, pam(distances, int(k)))}))


if len(sys.argv) > 1:
    compare(*sys.argv[1:])
else:
    write_fixture()
