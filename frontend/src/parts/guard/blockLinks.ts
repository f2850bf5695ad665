import { listen } from '../../base/events/listen.ts';
import { requestDeparture } from './requestDeparture.ts';

/** The link of a click that leads to another page of this site, in this tab. */
function leavingLink(event: MouseEvent): HTMLAnchorElement | undefined {
  const link = event.composedPath().find((node) => node instanceof HTMLAnchorElement);
  const isModified = event.button !== 0 || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
  if (!link?.href || isModified || event.defaultPrevented) return undefined;
  const staysInTab = (!link.target || link.target === '_self') && !link.hasAttribute('download');
  // Another origin unloads the page, and the browser asks about that.
  const leavesPage = link.origin === location.origin && link.pathname !== location.pathname;
  return staysInTab && leavesPage ? link : undefined;
}

/** Asks before a link is followed, for a router with no blockers. `goTo` stands in for a link that has gone by then. */
export function blockLinks(goTo: (href: string) => void = (href) => location.assign(href)): () => void {
  function onClick(event: MouseEvent): void {
    const link = leavingLink(event);
    if (!link) return;
    const { href } = link;
    const verdict = requestDeparture({
      from: location.href,
      to: href,
      currentPage: () => location.pathname,
      // Clicking again keeps whatever else the link says, such as `replace`. One in a menu may have closed with it.
      resume: () => (link.isConnected && link.href === href ? link.click() : goTo(href)),
    });
    // A router's link leaves a prevented click alone.
    if (verdict !== 'allowed') event.preventDefault();
    // The link's own handlers will get the second click, and should run once.
    if (verdict === 'held') event.stopPropagation();
  }

  return listen(document, 'click', onClick, { capture: true });
}
