import { stopAll } from '../../base/events/listen.ts';
import { blockTraversal } from '../../parts/guard/blockTraversal.ts';
import { isSamePath } from '../../parts/guard/isSamePath.ts';
import { requestDeparture } from '../../parts/guard/requestDeparture.ts';
import { hrefOf } from './hrefOf.ts';
import type { PlainHistory } from './useRouterObjects.ts';

function guardMethod(history: PlainHistory, name: 'push' | 'replace'): () => void {
  const original = history[name];
  const currentPage = (): string => history.location?.pathname ?? '';

  history[name] = (to, ...rest) => {
    const resume = (): void => original.call(history, to, ...rest);
    const pathname = typeof to === 'string' ? to.split(/[?#]/)[0] : to.pathname;
    const staysOnPage = !pathname || isSamePath(pathname, currentPage());
    const route = { from: hrefOf(history.location ?? location), to: hrefOf(to) };
    if (staysOnPage || requestDeparture({ ...route, resume, currentPage }) === 'allowed') resume();
  };
  return () => {
    history[name] = original;
  };
}

/** Asks before a plain router leaves the page. It has no blockers, but links and `navigate` all use two methods. */
export function blockPlainRouter(history: PlainHistory): () => void {
  return stopAll(guardMethod(history, 'push'), guardMethod(history, 'replace'), blockTraversal());
}
