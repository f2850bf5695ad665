const shown = /* @__PURE__ */ new WeakSet<object>();

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Notes that a toast reports this error, so that code which catches it further up need not show a second. */
export function markAsShown(error: unknown): void {
  if (isObject(error)) shown.add(error);
}

/** Whether a toast has reported this error. Asking uses the mark up, since an app may throw one object many times. */
export function takeShownMark(error: unknown): boolean {
  return isObject(error) && shown.delete(error);
}
