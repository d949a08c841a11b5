"""Writes NumPy's and scikit-learn's figures for the kernels' fingerprints. Run it from the project's root."""

import json

import numpy as np
from scipy.spatial.distance import cdist
from sklearn.neighbors import BallTree

with open("src/kernels/fixtures/reference.json") as file:
    rows = json.load(file)["fingerprints"]
bits = np.zeros((len(rows), 2048), dtype=bool)
for row, on in zip(bits, rows):
    row[on] = True


def diversity(metric):
    distances = cdist(bits, bits, metric)
    shares = np.linalg.eigvalsh((1 - distances) / len(bits))
    shares = shares[shares > 0]
    return {"metric": metric, "distance": distances.mean(), "entropy": -(shares * np.log(shares)).sum()}


def overlap(radius, least):
    """Of the first 40 molecules, by the rest."""
    counts = BallTree(bits[40:], metric="jaccard").query_radius(bits[:40], radius, count_only=True)
    return {"radius": radius, "minNeighbors": least, "rows": np.flatnonzero(counts >= least).tolist()}


reference = {
    "diversity": [diversity(metric) for metric in ["jaccard", "dice", "cosine", "hamming"]],
    "overlap": [overlap(*reach) for reach in [(0.2, 1), (0.3, 1), (0.3, 3), (0.4, 10), (0.6, 100)]],
}
with open("src/methods/comparing/fixtures/reference.json", "w") as file:
    json.dump(reference, file, separators=(",", ":"))
