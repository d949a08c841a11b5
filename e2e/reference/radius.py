"""RDKit's Butina clusters, leaders and MaxMin picks. Run it with Debian's Python from the project's root."""

import json

from rdkit import DataStructs
from rdkit.ML.Cluster import Butina
from rdkit.SimDivFilters.rdSimDivPickers import LeaderPicker, MaxMinPicker


def butina(fingerprints, radius):
    distances = []
    for row, fingerprint in enumerate(fingerprints):
        distances += DataStructs.BulkTanimotoSimilarity(fingerprint, fingerprints[:row], returnDistance=True)
    clusters = Butina.ClusterData(distances, len(fingerprints), radius, isDistData=True)
    labels = {row: label for label, members in enumerate(clusters) for row in members}
    return {"centers": [members[0] for members in clusters], "labels": [labels[row] for row in sorted(labels)]}


def leaders(fingerprints, radius):
    return list(LeaderPicker().LazyBitVectorPick(fingerprints, len(fingerprints), radius))


def maxmin(fingerprints, count, first):
    return list(MaxMinPicker().LazyBitVectorPick(fingerprints, len(fingerprints), count, first))


def answers(rows, width, radii):
    fingerprints = [DataStructs.ExplicitBitVect(width) for _ in rows]
    for fingerprint, bits in zip(fingerprints, rows):
        fingerprint.SetBitsFromList(bits)
    return {
        "radii": [{"radius": r, "butina": butina(fingerprints, r), "leaders": leaders(fingerprints, r)} for r in radii],
        "maxmin": maxmin(fingerprints, len(rows), [7, 3]),
    }


if __name__ == "__main__":
    with open("src/kernels/fixtures/reference.json") as file:
        series = json.load(file)["fingerprints"]
    # Of ten bits, very many pairs lie exactly at a radius.
    tenths = [[bit for bit in range(10) if (number * 389 % 1024) >> bit & 1] for number in range(1, 301)]
    reference = {
        "series": answers(series, 2048, [0, 0.2, 0.3, 0.4]),
        "tenths": answers(tenths, 10, [0.1, 0.2, 0.3, 0.4, 0.6, 0.7]),
    }
    with open("src/methods/clusterings/fixtures/radius.json", "w") as file:
        json.dump(reference, file, separators=(",", ":"))
