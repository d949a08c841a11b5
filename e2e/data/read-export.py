"""Prints as JSON what RDKit and pandas find in exports: canonical SMILES, ids and one column.

Arguments: the paths by format, as JSON, and the column.
"""

import gzip
import json
import sys
import zipfile

import pandas as pd
from rdkit import Chem

paths, column = sys.argv[1:]


def record(molecule, name, value):
    return [Chem.MolToSmiles(molecule), str(name), float(value) + 0]  # -0 and 0 are the same


def from_molecules(molecules):
    return [record(each, each.GetProp("_Name"), each.GetProp(column)) for each in molecules]


def from_table(table):
    return [record(Chem.MolFromSmiles(row["smiles"]), row.iloc[1], row[column]) for _, row in table.iterrows()]


def read_zip(path):
    with zipfile.ZipFile(path) as archive:
        return pd.concat(pd.read_csv(archive.open(name), float_precision="round_trip") for name in archive.namelist())


def read_source(path):
    """The file has no ids, so they are its record numbers."""
    table = pd.read_csv(path, float_precision="round_trip")
    table.insert(1, "ID", table.index + 1)
    return table


readers = {
    "source": lambda path: from_table(read_source(path)),
    "csv": lambda path: from_table(read_zip(path)),
    "tsv": lambda path: from_table(pd.read_csv(path, sep="\t", compression="gzip", float_precision="round_trip")),
    "xlsx": lambda path: from_table(pd.read_excel(path, engine="openpyxl")),
    "smi": lambda path: from_molecules(Chem.SmilesMolSupplier(path, delimiter="\t")),
    "sdf": lambda path: from_molecules(Chem.ForwardSDMolSupplier(gzip.open(path))),
}
print(json.dumps({format: readers[format](path) for format, path in json.loads(paths).items()}))
