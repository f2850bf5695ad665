import { isDuringPopState } from '../../base/address/isDuringPopState.ts';
import { listen } from '../../base/events/listen.ts';
import { startTimeout } from '../../base/time/timeouts.ts';

/** A router cannot undo a Back to an entry that it did not make, and then no event comes. */
const GIVE_UP_MS = 1000;

/**
 * For a router's blocker. A router hears of Back after the address has changed, and refuses it by going forward again.
 * This resolves once that is over. It is undefined for any other navigation, and for a history in memory.
 */
export function whenUndone(): Promise<void> | undefined {
  // No router tells its blocker whether the browser's history is the one that moved.
  if (!isDuringPopState()) return undefined;

  return new Promise((resolve) => {
    const timeout = startTimeout(finish, GIVE_UP_MS);
    const stopListening = listen(window, 'popstate', finish);

    function finish(): void {
      clearTimeout(timeout);
      stopListening();
      // In a task of its own, so that every other listener has had the event.
      startTimeout(resolve);
    }
  });
}
