import { warn } from '../../shared/warn.ts';
import type { Toast } from '../types.ts';
import type { Entry, Lane } from './model.ts';

const PROVIDER_GRACE_MS = 1500;
const watchedLanes = /* @__PURE__ */ new WeakSet<Lane>();

/** Warns if no provider turns up for a toast. One may still be about to mount, so it waits first. */
export function warnIfNeverShown({ lane, toast: { containerId } }: Entry): void {
  if (lane.providers.length || watchedLanes.has(lane)) return;
  watchedLanes.add(lane);
  setTimeout(() => {
    watchedLanes.delete(lane);
    if (lane.providers.length || !(lane.waiting.length || lane.anchored)) return;
    const prop = containerId ? ` containerId="${containerId}"` : '';
    warn(
      `A toast is waiting for a provider. Render <ToastProvider${prop} /> once, or call toast.configure().`,
    );
  }, PROVIDER_GRACE_MS);
}

/** Whether this is StrictMode's second run of an effect. React has no flag for it, so the call stack tells. */
export function isStrictModeReplay(): boolean {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 100;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return /DoubleInvokeEffects/i.test(stack);
}

const likenessOf = ({ title }: Toast): unknown =>
  typeof title === 'object' ? (title as { type?: unknown }).type : String(title);

/** In StrictMode's second run of an effect, the toast from the first. If React's names change, two toasts show. */
export function findStrictModeTwin(entries: Iterable<Entry>, toast: Toast): Entry | undefined {
  if (!isStrictModeReplay()) return;
  return [...entries].find(
    (entry) =>
      !entry.revision && entry.toast.type === toast.type && likenessOf(entry.toast) === likenessOf(toast),
  );
}
