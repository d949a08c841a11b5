"""Times RDKit's SubstructLibrary and BulkTanimotoSimilarity on one thread. Prints JSON.

Arguments: the gzipped SMILES for substructures, those for similarity, and the queries as JSON.
"""

import gzip
import json
import sys
import time
from itertools import islice
from statistics import median

from rdkit import Chem, DataStructs, RDLogger
from rdkit.Chem import AllChem, rdSubstructLibrary

RDLogger.DisableLog("rdApp.*")
ROUNDS = 7
# The rate is taken on the start of the file. More fingerprints would fit RDKit's caches less well, not better.
SIMILARITY_SAMPLE = 100_000


def molecules(path, count=None):
    with gzip.open(path, "rt") as file:
        return filter(None, [Chem.MolFromSmiles(line.split()[0]) for line in islice(file, count)])


def timed(work):
    start = time.perf_counter()
    result = work()
    return time.perf_counter() - start, result


def build():
    # Whole molecules in memory, which is the fastest of the library's holders.
    library = rdSubstructLibrary.SubstructLibrary(rdSubstructLibrary.MolHolder(), rdSubstructLibrary.PatternHolder())
    for molecule in molecules(sys.argv[1]):
        library.AddMol(molecule)
    return library


def search(asked):
    query = Chem.MolFromSmiles(asked["substructure"]) or Chem.MolFromSmarts(asked["substructure"])
    options = {"useChirality": asked.get("chiral", False), "numThreads": 1, "maxResults": -1}
    rounds = [timed(lambda: library.GetMatches(query, **options)) for _ in range(ROUNDS)]
    return {"seconds": median(seconds for seconds, _ in rounds), "hits": len(rounds[0][1])}


def morgan(molecule):
    return AllChem.GetMorganFingerprintAsBitVect(molecule, 2, 2048)


queries = json.loads(sys.argv[3])
index_seconds, library = timed(build)
substructures = [search(asked) for asked in queries["substructures"]]
del library

fingerprints = [morgan(molecule) for molecule in molecules(sys.argv[2], SIMILARITY_SAMPLE)]
probes = [morgan(Chem.MolFromSmiles(smiles)) for smiles in queries["similar"]]
seconds = median(timed(lambda: DataStructs.BulkTanimotoSimilarity(probe, fingerprints))[0] for probe in probes)
answers = {"indexSeconds": index_seconds, "substructures": substructures, "pairsPerSecond": len(fingerprints) / seconds}
json.dump(answers, sys.stdout)
