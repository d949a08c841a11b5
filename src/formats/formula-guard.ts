// A spreadsheet runs a cell that starts with = + - or @, unless an apostrophe comes first (OWASP, "CSV Injection").
// Text that has such apostrophes of its own gets one more, so that reading can always take one off.

const FORMULA = /^['\s]*[=+\-@]/;
const SIGNED_NUMBER = /^[+-](\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
/** ChEMBL writes its relation so, and it is left alone both ways. */
const CHEMBL_EQUALS = "'='";
/** The one text whose guarded form would be taken for ChEMBL's. It gets two apostrophes. */
const LOOKALIKE = "='";

export function guardFormula(text: string): string {
  if (text === LOOKALIKE) return `''${text}`;
  return FORMULA.test(text) && !SIGNED_NUMBER.test(text) && text !== CHEMBL_EQUALS ? `'${text}` : text;
}

export function unguardFormula(cell: string): string {
  if (cell[0] !== "'" || cell === CHEMBL_EQUALS || !FORMULA.test(cell)) return cell;
  return cell === `''${LOOKALIKE}` ? LOOKALIKE : cell.slice(1);
}
