export { carve, overlapRows } from './overlap.ts';
export { diversity, summary, uniqueness } from './summary.ts';
