"""Prints the audit of a CSV's column `split`, from dense matrices. Its arguments are the file, the activity and the weights."""

import json
import sys

import numpy as np
import pandas as pd
from rdkit import Chem
from rdkit.Chem import AllChem

path, activity, weights = sys.argv[1:]
table = pd.read_csv(path)
bits = np.zeros((len(table), 2048), np.float32)
for row, smiles in enumerate(table.smiles):
    bits[row, list(AllChem.GetMorganFingerprintAsBitVect(Chem.MolFromSmiles(smiles), 2, 2048).GetOnBits())] = 1
common = (bits @ bits.T).astype(float)
similarity = common / (np.add.outer(common.diagonal(), common.diagonal()) - common)
is_test = (table.split == "test").to_numpy()
pairs = similarity * np.outer(table[weights], table[weights])
is_parted = is_test[:, None] != is_test
is_other = ~np.eye(len(table), dtype=bool)

across = similarity[np.ix_(is_test, ~is_test)]
nearest = across.max(axis=1)
values = np.log10(table[activity].to_numpy())
misses = values[is_test] - values[~is_test][across.argmax(axis=1)]
answer = {
    "leakage": pairs[is_parted].sum() / pairs.sum(),
    # A shuffle parts every two molecules with the same chance.
    "randomLeakage": is_parted[is_other].mean() * pairs[is_other].sum() / pairs.sum(),
    "median": np.median(nearest),
    "close": int((nearest > 0.7).sum()),
    "identical": int((nearest == 1).sum()),
    "rmse": np.sqrt((misses**2).mean()),
    "mae": np.abs(misses).mean(),
}
print(json.dumps(answer))
