import { looksLikeSmiles } from './delimited/smiles-syntax.ts';

/** Pasted text as a file. `CCO, CCN, c1ccccc1` gets a line for each, or it would be read as one row of a table. */
export function pastedFile(text: string): File {
  const items = text.trim().split(/[,;] */);
  return new File([items.length > 1 && items.every(looksLikeSmiles) ? items.join('\n') : text], 'Pasted');
}
