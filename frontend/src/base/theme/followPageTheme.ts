import { observeAncestors } from '../dom/ancestors.ts';
import { listen, stopAll } from '../events/listen.ts';
import { findSurface } from './findSurface.ts';
import { readColor } from './readColor.ts';
import { DARK, THEMED } from './themeSelectors.ts';

type Theme = 'dark' | 'light';

interface PageTheme {
  theme: Theme;
  /** The element that names the theme, or that paints the page. */
  source: Element;
  isNamed: boolean;
}

const hasLightText = (element: Element): boolean => !readColor(getComputedStyle(element).color).isDark;

function readPageTheme(place: Element): PageTheme {
  const nearestNamed = place.closest(THEMED);
  const surface = nearestNamed ? undefined : findSurface(place);
  const named = nearestNamed ?? surface?.closest(THEMED);
  const { body } = place.ownerDocument;
  if (named) return { theme: named.matches(DARK) ? 'dark' : 'light', source: named, isNamed: true };
  // With no background, or only an image, the text tells. The browser's own follows `color-scheme`.
  const isDark = surface ? readColor(getComputedStyle(surface).backgroundColor).isDark : hasLightText(body);
  return { theme: isDark ? 'dark' : 'light', source: surface ?? body, isNamed: false };
}

/**
 * Gives an element that floats over the page the theme of the page around `place`, until the returned function is
 * called. That is the theme that the app names there, or else the one that the page's background calls for. An element
 * with a `data-theme` of its own keeps it.
 */
export function followPageTheme(element: HTMLElement, place: Element): () => void {
  if (element.dataset.theme) return () => {};
  const page = element.ownerDocument;
  const darkSystem = page.defaultView?.matchMedia?.('(prefers-color-scheme: dark)');
  const observer = new MutationObserver(update);
  let applied: { state: string; source: Element } | undefined;

  function clear(): void {
    delete element.dataset.theme;
    element.classList.remove('dark', 'light');
  }

  function apply({ theme, source, isNamed }: PageTheme): void {
    clear();
    if (isNamed) {
      if (source.contains(element)) return;
      element.dataset.theme = theme;
      // The app's own rules, such as Tailwind's `dark:`, look for the class.
      if (source.classList.contains(theme)) element.classList.add(theme);
      return;
    }
    // A `data-theme` brings our default colours with it, so it is set only where the app's own would not suit.
    const isDark = theme === 'dark';
    if (isDark !== Boolean(darkSystem?.matches) && isDark !== hasLightText(element))
      element.dataset.theme = theme;
  }

  function update(): void {
    const found = readPageTheme(place.isConnected ? place : (applied?.source ?? page.body));
    const state = `${found.theme} ${found.isNamed} ${darkSystem?.matches}`;
    if (state !== applied?.state) apply(found);
    applied = { state, source: found.source };
    observeAncestors(observer, found.source, { attributes: true });
  }

  update();
  observeAncestors(observer, place, { attributes: true });
  // A kit that makes its styles as it runs switches theme by swapping them.
  observer.observe(page.head, { childList: true, subtree: true, characterData: true });
  const onTransitionEnd = ({ target }: Event): void => {
    if (target === applied?.source) update();
  };
  return stopAll(
    listen(darkSystem, 'change', update),
    listen(page, 'transitionend', onTransitionEnd, { capture: true }),
    () => observer.disconnect(),
    clear,
  );
}
