// What the sections of the SAR tab all ask of the engine.

export { cachedPair, drawPair } from '../../engine/pair-pictures.ts';
export { csvOf, type CsvLine } from '../../engine/export/csv.ts';
