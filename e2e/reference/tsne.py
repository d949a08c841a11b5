"""Writes scikit-learn's answers for t-SNE. Run it with Debian's Python from the project's root, after write.py."""

import json

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import cKDTree
from scipy.spatial.distance import pdist, squareform
from sklearn.manifold import TSNE
from sklearn.manifold._t_sne import _joint_probabilities_nn, _kl_divergence

SIZE = 40
K = 15
PERPLEXITY = 10

with open("src/kernels/fixtures/reference.json") as file:
    series = json.load(file)
distances = squareform(pdist([np.isin(range(2048), bits) for bits in series["fingerprints"]], "jaccard"))

some = distances[:SIZE, :SIZE]
order = np.argsort(some - np.eye(SIZE), axis=1, kind="stable")[:, 1 : K + 1]
squares = np.take_along_axis(some, order, axis=1) ** 2
graph = csr_matrix((squares.ravel(), order.ravel(), range(0, SIZE * K + 1, K)), (SIZE, SIZE))
joint = squareform(_joint_probabilities_nn(graph, PERPLEXITY, 0).toarray())
positions = np.random.default_rng(1).normal(0, 3, 2 * SIZE).round(2)
gradient = _kl_divergence(positions, joint, 1, SIZE, 2)[1]

layout = TSNE(perplexity=PERPLEXITY, metric="precomputed", init="random", random_state=42).fit_transform(distances)
on_map = cKDTree(layout).query(layout, K + 1)[1][:, 1:]

answers = {
    "size": SIZE,
    "k": K,
    "perplexity": PERPLEXITY,
    "joint": joint.round(8).tolist(),
    "positions": positions.tolist(),
    "gradient": gradient.round(8).tolist(),
    "kept": (on_map[:, :, None] == np.array(series["neighbors"])[:, None, :]).any(axis=2).mean(),
}
with open("src/kernels/fixtures/tsne.json", "w") as file:
    json.dump(answers, file, separators=(",", ":"))
