import { isVisible } from '../../../base/dom/isVisible.ts';
import { PICTURE } from '../../../base/picture/marks.ts';

/** The name of the place that a hash points to, or ''. Under a hash router it follows the route: `#/help#faq`. */
export function anchorIn(hash: string): string {
  const isRoute = hash.startsWith('#/');
  return isRoute ? (hash.split('#')[2] ?? '') : hash.replace(/^#/, '');
}

function decode(anchor: string): string {
  try {
    return decodeURIComponent(anchor);
  } catch {
    // A stray percent sign.
    return anchor;
  }
}

/** The visible element that an anchor names. As in a browser: as written before decoded, and an id before a name. */
export function findAnchor(anchor: string): Element | undefined {
  if (!anchor) return undefined;
  // A hidden page may hold the same id, and `getElementById` would stop there.
  const withId = [...document.querySelectorAll('[id]')];
  const withName = [...document.querySelectorAll<HTMLAnchorElement>('a[name]')];
  return [anchor, decode(anchor)]
    .flatMap((wanted) => [
      ...withId.filter(({ id }) => id === wanted),
      ...withName.filter(({ name }) => name === wanted),
    ])
    .find((target) => isVisible(target) && !target.closest(PICTURE));
}
