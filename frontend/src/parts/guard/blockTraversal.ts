import { pageOf } from '../../base/address/pageOf.ts';
import { listen } from '../../base/events/listen.ts';
import { requestDeparture } from './requestDeparture.ts';
import type { Route } from './unsavedChanges.ts';

function traverseTo(key: string): void {
  const { committed, finished } = navigation.traverseTo(key);
  // It fails if the entry has gone or another navigation overtakes it, and then there is nothing left to do.
  void Promise.allSettled([committed, finished]);
}

/** Two pages at one path are a hash router's, whose routes are what follows the `#`. */
function routeTo(to: URL): Route {
  if (to.pathname !== location.pathname) return { from: location.href, to: to.href };
  return { from: location.hash.slice(1) || '/', to: to.hash.slice(1) || '/' };
}

function onNavigate(event: NavigateEvent): void {
  const { navigationType, destination, cancelable, defaultPrevented } = event;
  if (navigationType !== 'traverse' || !cancelable || defaultPrevented) return;
  const to = new URL(destination.url);
  if (pageOf(to) === pageOf(location)) return;
  const { key } = destination;
  const verdict = requestDeparture({
    ...routeTo(to),
    currentPage: () => pageOf(location),
    resume: () => traverseTo(key),
  });
  if (verdict !== 'allowed') event.preventDefault();
}

/** Asks before Back or Forward, where the browser has the Navigation API and lets the page refuse. */
export function blockTraversal(): () => void {
  // A listener of its own for each caller, so that one stopping does not stop the others.
  return listen<NavigateEvent>(globalThis.navigation, 'navigate', (event) => onNavigate(event));
}
