import type { To } from 'react-router';

/** A location of the router as one string. */
export function hrefOf(to: To): string {
  return typeof to === 'string' ? to : [to.pathname, to.search, to.hash].join('');
}
