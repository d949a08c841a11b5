"""Prints RDKit's and scikit-learn's answers for a SMILES or SD file as JSON. A record that RDKit rejects is null."""

import json
import sys

import numpy as np
from rdkit import Chem, DataStructs, RDLogger
from rdkit.Chem import AllChem
from sklearn.decomposition import PCA

RDLogger.DisableLog("rdApp.*")
K = 15
STRIDE = 40

path = sys.argv[1]
molecules = Chem.SDMolSupplier(path) if path.endswith(".sdf") else Chem.SmilesMolSupplier(path, "\t", titleLine=False)
records = [molecule and AllChem.GetMorganFingerprintAsBitVect(molecule, 2, 2048) for molecule in molecules]
fingerprints = [record for record in records if record is not None]


def nearest(row):
    distances = 1 - np.array(DataStructs.BulkTanimotoSimilarity(fingerprints[row], fingerprints))
    distances[row] = np.inf
    rows = np.argsort(distances, kind="stable")[:K]
    return {"row": row, "rows": rows.tolist(), "distances": distances[rows].tolist()}


dense = np.zeros((len(fingerprints), 2048))
for row, fingerprint in enumerate(fingerprints):
    dense[row, list(fingerprint.GetOnBits())] = 1

answers = {
    "bits": [record and list(record.GetOnBits()) for record in records],
    "neighbors": [nearest(row) for row in range(0, len(fingerprints), STRIDE)],
    "pca": PCA(2, svd_solver="arpack", random_state=0).fit_transform(dense).T.tolist(),
}
json.dump(answers, sys.stdout)
