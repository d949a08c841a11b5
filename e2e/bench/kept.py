import numpy as np
from scipy.spatial import cKDTree


def kept(layout, neighbors):
    """The share of the true neighbours that are also among the map's nearest."""
    k = neighbors.shape[1]
    on_map = cKDTree(np.nan_to_num(layout)).query(layout, k + 1)[1]
    others = np.array([row[row != i][:k] for i, row in enumerate(on_map)])
    return (others[:, :, None] == neighbors[:, None, :]).any(axis=2).mean()
