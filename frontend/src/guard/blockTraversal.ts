import { listen } from '../shared/listen.ts';
import { pageOf } from '../shared/pageOf.ts';
import { requestDeparture } from './requestDeparture.ts';

function traverseTo(key: string): void {
  const { committed, finished } = navigation.traverseTo(key);
  // It fails if the entry has gone or another navigation overtakes it, and then there is nothing left to do.
  void Promise.allSettled([committed, finished]);
}

function onNavigate(event: NavigateEvent): void {
  const { navigationType, destination, cancelable, defaultPrevented } = event;
  if (navigationType !== 'traverse' || !cancelable || defaultPrevented) return;
  if (pageOf(new URL(destination.url)) === pageOf(location)) return;
  const { key } = destination;
  const verdict = requestDeparture({ currentPage: () => pageOf(location), resume: () => traverseTo(key) });
  if (verdict !== 'allowed') event.preventDefault();
}

/** Asks before Back or Forward, where the browser has the Navigation API and lets the page refuse. */
export function blockTraversal(): () => void {
  // A listener of its own for each caller, so that one stopping does not stop the others.
  return listen<NavigateEvent>(globalThis.navigation, 'navigate', (event) => onNavigate(event));
}
