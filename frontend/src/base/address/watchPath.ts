import { listen, stopAll } from '../events/listen.ts';
import { createSignal } from '../react/createSignal.ts';
import { pageOf } from './pageOf.ts';

/** Set when the path may have changed, and the browser sends no event for it. */
const hints = /* @__PURE__ */ createSignal<void>(undefined);
let changesInMemory = 0;
const wrappers = /* @__PURE__ */ new WeakSet<object>();

/**
 * Without the Navigation API, no event tells of `pushState` or `replaceState`. The wrapper only looks on, and is never
 * taken off, since a router may have wrapped it in turn.
 */
function overhear(method: 'pushState' | 'replaceState'): void {
  if (wrappers.has(history[method])) return;
  history[method] = new Proxy(history[method], {
    apply(original, self, args) {
      hints.set();
      return Reflect.apply(original, self, args);
    },
  });
  wrappers.add(history[method]);
}

/** For a router whose history is in memory, so that the address stays as it is. */
export function reportPathChange(): void {
  changesInMemory += 1;
  hints.set();
}

/**
 * Calls back just after each change of the address's path, a hash router's included, until the returned function is
 * called. A change of query or anchor does not count.
 */
export function watchPath(onChange: () => void): () => void {
  const whereabouts = (): string => `${changesInMemory} ${pageOf(location)}`;
  let last = whereabouts();
  let isWatching = true;

  function look(): void {
    if (!isWatching || whereabouts() === last) return;
    last = whereabouts();
    onChange();
  }
  // Next changes the address in the middle of a React commit, where no state may be set.
  const lookSoon = (): void => queueMicrotask(look);

  if (!globalThis.navigation?.currentEntry) {
    overhear('pushState');
    overhear('replaceState');
  }
  return stopAll(
    listen<NavigationCurrentEntryChangeEvent>(globalThis.navigation, 'currententrychange', (event) => {
      // Back waits for `popstate`, which comes later, so that a router hears of it no later than we do.
      if (event.navigationType !== 'traverse') lookSoon();
    }),
    listen(window, ['popstate', 'hashchange'], lookSoon),
    hints.subscribe(lookSoon),
    () => (isWatching = false),
  );
}
