// The pool's requests for descriptors.

export const describing = {};
