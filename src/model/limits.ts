/** What Molscape refuses. docs/formats/README.md states the same. */
export const LIMITS = {
  /** In memory, over all open spaces. */
  molecules: 2_000_000,
  heavyAtoms: 2000,
  recordBytes: 10_000_000,
  columns: 20_000,
};

/** The map of more bit vectors than this takes approximate neighbours, unless it is asked for exact ones. */
export const MOST_MAPPED_EXACTLY = 500_000;
