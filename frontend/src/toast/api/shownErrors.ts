import { errorChain, replyIn } from '../../errors/unwrap.ts';

const shown = /* @__PURE__ */ new WeakSet<object>();

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Notes that a toast reports this error, so that code which catches it further up need not show a second. */
export function markAsShown(error: unknown): void {
  if (isObject(error)) shown.add(error);
}

/**
 * Whether a toast has reported this error, one that it wraps, or its response. Asking uses the marks up, since an app
 * may throw one object many times.
 */
export function takeShownMark(error: unknown): boolean {
  const related = [error, ...errorChain(error), replyIn(error)?.response].filter(isObject);
  const wasShown = related.some((each) => shown.has(each));
  for (const each of related) shown.delete(each);
  return wasShown;
}
