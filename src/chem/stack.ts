/** Bytes. The build's own stack of 64 KB overflows on a chain of about 700 atoms, well within our limit of 2,000. */
const SIZE = 4 * 2 ** 20;

/**
 * The build minifies these names, so package.json pins its version. After an upgrade, look up `_malloc` and
 * `__emscripten_stack_restore` in RDKit_minimal.js. The test of a long chain fails if they are wrong.
 */
interface Exports {
  /** malloc */
  $(bytes: number): number;
  /** Sets the stack pointer. */
  fa(address: number): void;
}

/** Moves an idle RDKit's stack to a larger block of its heap. The stack grows downwards, aligned to 16 bytes. */
export function enlargeStack(instance: WebAssembly.Instance): void {
  const exports = instance.exports as unknown as Exports;
  exports.fa((exports.$(SIZE) + SIZE) & ~15);
}
