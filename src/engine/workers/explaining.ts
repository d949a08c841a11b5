// The pool's requests for the map's labels and the Selection tab.

import type { Samples, Wanted } from '../../methods/explaining/mining.ts';
import { compareNumbers } from '../../methods/explaining/statistics.ts';
import type { StructureQuery } from '../../model/search/search.ts';
import { proposeFragments, proposeScaffolds } from '../explaining/proposals.ts';
import { searchTogether } from '../search/screened.ts';
import { toolkit } from './rdkit.ts';

export const explaining = {
  proposeFragments: (samples: Samples<string>, wanted: Wanted) => proposeFragments(toolkit, samples, wanted),
  proposeScaffolds: (samples: Samples<string>, most: number) => proposeScaffolds(toolkit, samples, most),
  searchTogether: (smiles: string[], asked: readonly StructureQuery[]) => searchTogether(toolkit, smiles, asked),
  compareNumbers,
};
