/** Code points. At four bytes each, a name stays within a disk's 255 with its number and extension. */
const LONGEST = 50;
const SPELLED: Record<string, string> = { '<': 'lt', '>': 'gt', '<=': 'le', '>=': 'ge' };
/** Windows keeps these for devices, whatever the extension. */
const DEVICE = /^(con|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)/i;

function safeName(value: string): string {
  const allowed = value
    .normalize('NFC')
    .replace(/[<>]=?/g, (sign) => SPELLED[sign])
    .replace(/[:"/\\|?*\p{C}]/gu, '_');
  // A leading dot hides a file, and Windows drops trailing dots and spaces.
  const name = Array.from(allowed.slice(0, 2 * LONGEST))
    .slice(0, LONGEST)
    .join('')
    .replace(/^[. ]+|[. ]+$/g, '_');
  return DEVICE.test(name) ? `_${name}` : name;
}

/** A function that turns values into names that any disk takes, and that differ even where case is ignored. */
export function fileNamer(): (value: string) => string {
  const copies = new Map<string, number>();
  const keyOf = (name: string) => name.toLowerCase().toUpperCase();
  return (value) => {
    const base = safeName(value);
    let [name, copy] = [base, copies.get(keyOf(base)) ?? 1];
    while (copies.has(keyOf(name))) name = `${base} (${++copy})`;
    copies.set(keyOf(name), 1).set(keyOf(base), copy);
    return name;
  };
}
