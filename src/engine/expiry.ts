/** A function to call at each use of a worker's cache. `expire` runs once it has gone unused for so many milliseconds. */
export function expiring(delay: number, expire: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  return () => {
    clearTimeout(timer);
    timer = setTimeout(expire, delay);
  };
}
