import { confirmLeave } from './unsavedChanges.ts';
import { listen } from '../shared/listen.ts';
import { pageOf } from '../shared/pageOf.ts';

interface NavigateEvent extends Event {
  navigationType: string;
  destination: { url: string };
}

/** Asks before Back or Forward, where the browser has the Navigation API and lets the page refuse. */
export function blockTraversal(): () => void {
  return listen<NavigateEvent>((window as { navigation?: EventTarget }).navigation, 'navigate', (event) => {
    if (event.navigationType !== 'traverse' || !event.cancelable || event.defaultPrevented) return;
    if (pageOf(new URL(event.destination.url)) !== pageOf(location) && !confirmLeave())
      event.preventDefault();
  });
}
