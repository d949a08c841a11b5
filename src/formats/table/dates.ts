// `Date.parse` is not used, as it guesses differently in each browser, and a date library would need every spelling
// tried on every cell.

export type DateOrder = 'day-first' | 'month-first';

const MONTHS = 'january february march april may june july august september october november december'.split(' ');
const TIME = /(?:T|,? +)(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)? ?(?:Z|UTC|([+-])(\d\d):?(\d\d)?)?$/i;
/** Dashes need two digits and a likely year, or the CAS number 1310-11-2 would be a date. */
const YEAR_FIRST = /^(1[89]\d\d|2[01]\d\d)(?:-(\d\d)-(\d\d)|[/.](\d\d?)[/.](\d\d?))$/;
const DOTTED = /^(\d\d?)\. ?(\d\d?)\. ?(\d{4})$|^(\d\d)\.(\d\d)\.(\d\d)$/;
const EITHER_ORDER = /^(\d\d?)\/(\d\d?)\/(\d{4}|\d\d)$|^(\d\d?)-(\d\d?)-(\d{4})$/;
const DAY_THEN_NAME = /^(\d\d?)(?:st|nd|rd|th|\.)?[ /-]?([a-z]{3,9})\.?,?[ /-]?(\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^([a-z]{3,9})\.?[ -](\d\d?)(?:st|nd|rd|th)?,?[ -](\d{4})$/i;

function groups(pattern: RegExp, text: string): string[] | undefined {
  return pattern.exec(text)?.slice(1).filter(Boolean);
}

function monthNumber(month: string): number {
  return Number(month) || MONTHS.findIndex((name) => name.startsWith(month.toLowerCase())) + 1;
}

function dayMonthYear(text: string, order: DateOrder): string[] | undefined {
  const either = groups(EITHER_ORDER, text);
  if (either && order === 'day-first') return either;
  const monthFirst = either ?? groups(NAME_THEN_DAY, text);
  if (monthFirst) return [monthFirst[1], monthFirst[0], monthFirst[2]];
  return groups(YEAR_FIRST, text)?.reverse() ?? groups(DOTTED, text) ?? groups(DAY_THEN_NAME, text);
}

function midnight([day, month, year]: string[]): number {
  // POSIX's rule for two digits: 69 is 1969, and 68 is 2068.
  const century = year.length > 2 ? 0 : Number(year) < 69 ? 2000 : 1900;
  const date = new Date(Date.UTC(century + Number(year), monthNumber(month) - 1, Number(day)));
  return date.getUTCMonth() === monthNumber(month) - 1 && date.getUTCDate() === Number(day) ? date.getTime() : NaN;
}

function timeOfDay([
  ,
  hours,
  minutes,
  seconds = '0',
  half,
  sign,
  zoneHours = '0',
  zoneMinutes = '0',
]: string[]): number {
  if (Number(hours) > (half ? 12 : 23) || Number(minutes) > 59 || Number(seconds) >= 60) return NaN;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : Number(hours);
  const zone = (sign === '-' ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  return Math.round(((hour * 60 + Number(minutes) - zone) * 60 + Number(seconds)) * 1000);
}

/** Milliseconds since 1970, or NaN. A time without a zone is taken as UTC, so that it is shown as it was written. */
export function parseDate(cell: string, order: DateOrder): number {
  if (cell.length > 50) return NaN;
  const time = TIME.exec(cell);
  const date = dayMonthYear(cell.slice(0, time?.index), order);
  return date ? midnight(date) + (time ? timeOfDay(time) : 0) : NaN;
}
