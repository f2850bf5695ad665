// Help that only a development build contains.
import { testHooks } from '../../../base/environment/testHooks.ts';
import { warn } from '../../../base/report/warn.ts';
import { startTimeout } from '../../../base/time/timeouts.ts';
import { isObject } from '../../../base/values/isObject.ts';
import type { Toast } from '../types.ts';
import type { Container, Entry } from './model.ts';
import { activeProvider } from './state.ts';

const PROVIDER_GRACE_MS = 1500;
const watchedContainers = /* @__PURE__ */ new WeakSet<Container>();

/** Warns if no provider turns up for a toast. One may still be about to mount, so it waits first. */
export function warnIfNeverShown({ container, toast: { containerId } }: Entry): void {
  // A test may read its toasts from the log, which needs no provider.
  if (activeProvider(container) || watchedContainers.has(container) || testHooks().toastLog) return;
  watchedContainers.add(container);
  startTimeout(() => {
    watchedContainers.delete(container);
    const hasToasts = container.waiting.length > 0 || container.anchored !== undefined;
    if (activeProvider(container) || !hasToasts) return;
    const prop = containerId ? ` containerId="${containerId}"` : '';
    warn(
      `A toast is waiting for a provider. Render <ToastProvider${prop} /> once, or call toast.configure().`,
    );
  }, PROVIDER_GRACE_MS);
}

/** A queue that reaches a new length this many times, a second or more apart, is fed faster than it drains. */
const GROWTH_STEPS = 6;
const GROWTH_STEP_MS = 1000;
const growths = /* @__PURE__ */ new WeakMap<Container, { length: number; at: number; steps: number }>();

/** Warns once of a queue that keeps growing. A single burst drains by itself, however large it is. */
export function warnIfBacklogGrows(container: Container): void {
  const { length } = container.waiting;
  const last = growths.get(container) ?? { length: 0, at: -Infinity, steps: 0 };
  if (last.steps === GROWTH_STEPS) return;
  if (length === 0) growths.delete(container);
  const at = performance.now();
  if (!activeProvider(container) || length <= last.length || at - last.at < GROWTH_STEP_MS) return;

  const steps = last.steps + 1;
  growths.set(container, { length, at, steps });
  if (steps < GROWTH_STEPS) return;
  warn(
    `Toasts come faster than they leave, so each shows later than the last (${length} are waiting). Give a feed's toasts one group, as in toast(text, { group: 'feed' }), or set overflow="evict" on <ToastProvider>.`,
  );
}

/** Whether this is StrictMode's second run of an effect. React has no flag for it, so the call stack tells. */
export function isStrictModeReplay(): boolean {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 100;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return /DoubleInvokeEffects/i.test(stack);
}

/** What stays the same in a title when the effect that made it runs again: an element's type, or the text. */
function likenessOf({ title }: Toast): unknown {
  if (!isObject(title)) return String(title);
  return 'type' in title ? title.type : undefined;
}

const looksTheSame = (one: Toast, other: Toast): boolean =>
  one.type === other.type && likenessOf(one) === likenessOf(other);

/** In StrictMode's second run of an effect, the toast from the first. If React's names change, two toasts show. */
export function findStrictModeTwin(entries: Iterable<Entry>, toast: Toast): Entry | undefined {
  if (!isStrictModeReplay()) return undefined;
  // One that has been replaced already is the twin of an earlier call in this effect.
  return [...entries].find((entry) => entry.revision === 0 && looksTheSame(entry.toast, toast));
}

/** Adds a toast to what `toastLog` gives. With `before`, it does so only if the words or the type have changed. */
export function logToast(toast: Toast, before?: Toast): void {
  const log = testHooks().toastLog as Toast[] | undefined;
  const isUnchanged = (['type', 'title', 'description'] as const).every(
    (key) => toast[key] === before?.[key],
  );
  if (!log || isUnchanged) return;
  const isLogged = isStrictModeReplay() && log.some((earlier) => looksTheSame(earlier, toast));
  if (!isLogged) log.push(toast);
}
