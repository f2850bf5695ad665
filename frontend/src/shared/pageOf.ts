/** The part of an address that names a page: its path, with the path after `#/` for a hash router. */
export function pageOf({ pathname, hash }: { pathname: string; hash: string }): string {
  if (!hash.startsWith('#/')) return pathname;
  const [hashPath] = hash.split('?');
  return pathname + hashPath;
}
