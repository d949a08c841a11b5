// The pool's requests for summaries of a space.

export const comparing = {};
