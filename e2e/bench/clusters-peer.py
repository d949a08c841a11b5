"""Times RDKit's Butina, LeaderPicker and MaxMinPicker on fingerprints that are ready. Prints JSON.

Arguments: the gzipped SMILES, and the cases as JSON.
"""

import gzip
import json
import sys
import time
from itertools import islice
from pathlib import Path

from rdkit import Chem, RDLogger
from rdkit.Chem import AllChem

sys.dont_write_bytecode = True
sys.path.append(str(Path(__file__).parents[1] / "reference"))
from radius import butina, leaders, maxmin

RDLogger.DisableLog("rdApp.*")


def answer(some, options):
    if options["method"] == "butina":
        return butina(some, options["radius"])
    if options["method"] == "sphere-exclusion":
        return {"centers": leaders(some, options["radius"])}
    return {"picks": maxmin(some, options["n"], options["first"])}


def timed(size, options):
    start = time.perf_counter()
    result = answer(fingerprints[:size], options)
    return {"seconds": time.perf_counter() - start, "result": result}


cases = json.loads(sys.argv[2])
with gzip.open(sys.argv[1], "rt") as file:
    molecules = filter(None, (Chem.MolFromSmiles(line.split()[0]) for line in file))
    needed = islice(molecules, max(case["size"] for case in cases))
    fingerprints = [AllChem.GetMorganFingerprintAsBitVect(molecule, 2, 2048) for molecule in needed]
json.dump([timed(case["size"], case["options"]) for case in cases], sys.stdout)
