export { cachedPair, drawPair } from '../api/sar.ts';
