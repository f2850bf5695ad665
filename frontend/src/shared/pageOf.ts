/** The part of an address that names a page: its path, with the path after `#/` for a hash router. */
export const pageOf = ({ pathname, hash }: { pathname: string; hash: string }): string =>
  pathname + (hash.startsWith('#/') ? hash.split('?')[0] : '');
