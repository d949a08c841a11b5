"""Times scikit-learn's t-SNE on Molscape's neighbour graph, and scores both its map and Molscape's. Prints JSON.

Argument: a JSON file with Molscape's `x` and `y`, and the `rows` and `distances` of the exact neighbours.
"""

import json
import sys
import time

import numpy as np
from scipy.sparse import csr_matrix
from sklearn.manifold import TSNE

sys.dont_write_bytecode = True
from kept import kept

# scikit-learn wants three neighbours for each unit of perplexity, and there are 15.
PERPLEXITY = 4.5

with open(sys.argv[1]) as file:
    ours = json.load(file)
neighbors = np.array(ours["rows"])
size, k = neighbors.shape
# Each molecule comes first in its own list, as scikit-learn expects.
rows = np.column_stack([np.arange(size), neighbors])
distances = np.column_stack([np.zeros(size), ours["distances"]])
graph = csr_matrix((distances.ravel(), rows.ravel(), np.arange(size + 1) * (k + 1)), (size, size))

start = time.perf_counter()
layout = TSNE(perplexity=PERPLEXITY, metric="precomputed", init="random", random_state=42).fit_transform(graph)
seconds = time.perf_counter() - start

molscape = np.column_stack([ours["x"], ours["y"]])
json.dump({"seconds": seconds, "kept": kept(layout, neighbors), "molscapeKept": kept(molscape, neighbors)}, sys.stdout)
