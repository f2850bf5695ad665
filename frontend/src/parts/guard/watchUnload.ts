import { listen, stopAll } from '../../base/events/listen.ts';

/** Whether a navigation loads another page in this one's place. A reload does not, and nor does a download. */
function loadsOtherPage({ destination, downloadRequest, navigationType }: NavigateEvent): boolean {
  // Back is announced only after `beforeunload`, and would be taken for the unload after that one.
  if (destination.sameDocument || downloadRequest != null || navigationType === 'traverse') return false;
  const { origin, pathname } = new URL(destination.url);
  return origin !== location.origin || pathname !== location.pathname;
}

/**
 * Has the browser ask before an unload if `isDue` says so, until the returned function is called. `to` is known only
 * for a navigation that the page itself started, in a browser with the Navigation API.
 */
export function watchUnload(isDue: (to: string | undefined) => boolean): () => void {
  let to: string | undefined;

  return stopAll(
    listen<NavigateEvent>(globalThis.navigation, 'navigate', (event) => {
      to = loadsOtherPage(event) ? event.destination.url : undefined;
    }),
    // The app has stopped the navigation, or carried it out within this document.
    listen(globalThis.navigation, ['navigateerror', 'currententrychange'], () => (to = undefined)),
    listen(window, 'beforeunload', (event) => {
      if (isDue(to)) event.preventDefault();
      to = undefined;
    }),
  );
}
