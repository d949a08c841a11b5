export interface MissingFeature {
  readonly name: string;
  readonly remedy: string;
}

/** A module with one empty function that takes a `v128`. */
const SIMD_PROBE = new Uint8Array([
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 1, 123, 0, 3, 2, 1, 0, 10, 4, 1, 2, 0, 11,
]);

function hasWebGl2(): boolean {
  const context = document.createElement('canvas').getContext('webgl2');
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context !== null;
}

export function missingFeatures(): MissingFeature[] {
  const missing: MissingFeature[] = [];
  if (!hasWebGl2()) {
    missing.push({
      name: 'WebGL2',
      remedy: 'It draws the map. Switch on graphics acceleration in the browser’s settings, or use a current browser.',
    });
  }
  if (typeof WebAssembly !== 'object' || !WebAssembly.validate(SIMD_PROBE)) {
    missing.push({
      name: 'WebAssembly SIMD',
      remedy: 'It compares the molecules. Use a current Chrome, Edge, Firefox or Safari, outside any lockdown mode.',
    });
  }
  return missing;
}
