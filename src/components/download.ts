const TYPES: Record<string, string> = { csv: 'text/csv', json: 'application/json', svg: 'image/svg+xml' };

/** Saves text as a file. Anything but letters, digits and dots in the name becomes a hyphen. */
export function download(name: string, content: BlobPart): void {
  const type = TYPES[name.split('.').at(-1)!] ?? 'text/plain';
  const href = URL.createObjectURL(new Blob([content], { type: `${type};charset=utf-8` }));
  const safeName = name
    .replace(/[^\w.]+/g, '-')
    .replace(/-\./, '.')
    .slice(-100);
  Object.assign(document.createElement('a'), { href, download: safeName }).click();
  // The browser reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
