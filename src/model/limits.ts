/** What Molscape refuses. docs/formats/README.md states the same. */
export const LIMITS = {
  /** In memory, over all open spaces. */
  molecules: 2_000_000,
  heavyAtoms: 2000,
  recordBytes: 10_000_000,
  columns: 20_000,
};
