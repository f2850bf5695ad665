/** The part of an address that names a page: its path, with the path after `#/` for a hash router. */
export function pageOf({ pathname, hash }: { pathname: string; hash: string }): string {
  if (!hash.startsWith('#/')) return pathname;
  const [route] = hash.slice(1).split(/[?#]/);
  // A hash router shows its root for an address with no hash as well.
  return route === '/' ? pathname : `${pathname}#${route}`;
}
