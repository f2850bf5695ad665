import { FALLBACK_MESSAGE, getErrorMessage } from '../../errors/getErrorMessage.ts';
import { warn } from '../../shared/warn.ts';
import type { Toast, ToastId, ToastOptions, ToastRef, ToastUpdate } from '../types.ts';
import { isValidToastContent, UNTITLED } from './content.ts';
import { validateToastOptions } from './validateToastOptions.ts';

/** What the store is given to show. */
export type ToastInput = ToastUpdate & Pick<ToastOptions, 'id'> & Partial<Pick<Toast, 'custom' | 'count'>>;

/** The id in an id or in what `toast.promise` returned. */
export const idOf = (ref: ToastRef | undefined): ToastId | undefined =>
  (ref as { id?: ToastId } | undefined)?.id ?? (ref as ToastId | undefined);

/** A copy without the keys whose value is undefined, so that they override nothing. */
export function defined<Value extends object>(value: Value): Value {
  const copy = {} as Value;
  for (const key in value) if (value[key] !== undefined) copy[key] = value[key];
  return copy;
}

/** Resolves aliases, and unsets each value that would break a toast so that its default applies. */
export function cleanOptions<Options extends ToastInput>(given: Options | undefined): Options {
  if (process.env.NODE_ENV !== 'production') {
    for (const problem of validateToastOptions(given).errors) warn(problem);
  }
  const options = { ...given } as Options;
  const { timeout, toasterId, position, progress, type } = options;
  if (timeout !== undefined) {
    options.duration ??= timeout;
    options.timeout = undefined;
  }
  if (toasterId) options.containerId ??= toasterId;

  if ('duration' in options && (typeof options.duration !== 'number' || isNaN(options.duration))) {
    options.duration = undefined;
  }
  if ('position' in options && !/^(top|bottom)-(left|center|right)$/.test(position!))
    options.position = undefined;
  if (type && !/^(success|error|warning|info|loading)$/.test(type)) options.type = 'default';
  // 0 / 0 is how an upload of unknown size begins.
  if ('progress' in options)
    options.progress = progress == null ? undefined : progress > 0 ? Math.min(progress, 1) : 0;
  return options;
}

/** Makes a toast whose title and description can be rendered, whatever they were. */
export function toToast(input: ToastInput, id: ToastId, count: number, createdAt: number): Toast {
  const toast = defined(input) as Toast;
  toast.id = id;
  toast.count = count;
  toast.createdAt = createdAt;
  const { title, description } = toast;
  const isError = (toast.type ??= 'default') === 'error';

  if (description && !isValidToastContent(description)) toast.description = getErrorMessage(description, '');
  if (!isValidToastContent(title) || (title === '' && !toast.description)) {
    if (process.env.NODE_ENV !== 'production' && !(isError && getErrorMessage(title, ''))) {
      warn('A toast was given this title, which React cannot show. Pass text or an element:', title);
    }
    toast.title = getErrorMessage(title, isError ? FALLBACK_MESSAGE : UNTITLED);
  }
  return toast;
}
