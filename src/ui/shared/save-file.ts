/** Milliseconds that the browser gets to start the download. */
const LINK_LIFE = 60_000;

export function saveFile(blob: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), LINK_LIFE);
}
