import { FALLBACK_MESSAGE, getErrorMessage } from '../../../base/errors/getErrorMessage.ts';
import { warn } from '../../../base/report/warn.ts';
import { isOneOf, POSITIONS, TOAST_TYPES } from '../choices.ts';
import type { Toast, ToastContent, ToastId, ToastOptions, ToastRef, ToastUpdate } from '../types.ts';
import { isContent, UNTITLED } from './content.ts';
import { validateToastOptions } from './validateToastOptions.ts';

/** What the store is given to show. */
export type ToastInput = ToastUpdate & Pick<ToastOptions, 'id'> & Partial<Pick<Toast, 'custom' | 'count'>>;

/** The id in an id, or in what `toast.promise` returned. Undefined for any value that cannot be one. */
export function idOf(ref: ToastRef | undefined): ToastId | undefined {
  const id: unknown = typeof ref === 'object' ? ref?.id : ref;
  if (typeof id === 'number') return Number.isNaN(id) ? undefined : id;
  return typeof id === 'string' && id !== '' ? id : undefined;
}

/** A copy without the keys whose value is undefined, so that spreading it overrides nothing. */
export function withoutUndefined<Value extends object>(value: Value): Value {
  const copy = {} as Value;
  for (const key in value) {
    if (value[key] !== undefined) copy[key] = value[key];
  }
  return copy;
}

const isDuration = (value: unknown): boolean => typeof value === 'number' && !Number.isNaN(value);

function clampProgress(progress: number | undefined): number | undefined {
  if (progress == null) return undefined;
  // An upload of unknown size begins as 0 / 0, which is NaN. That fails the comparison, and counts as 0.
  return progress > 0 ? Math.min(progress, 1) : 0;
}

/** Resolves aliases, and unsets each value that would break a toast, so that its default applies. */
export function cleanOptions<Options extends ToastInput>(given: Options): Options {
  if (process.env.NODE_ENV !== 'production') {
    for (const problem of validateToastOptions(given).errors) warn(problem);
  }
  const options = { ...given };
  if (options.timeout !== undefined) {
    options.duration ??= options.timeout;
    options.timeout = undefined;
  }
  if (options.toasterId) options.containerId ??= options.toasterId;

  // In an update, a key that is present removes the option. So only the keys that were given are touched.
  if ('duration' in options && !isDuration(options.duration)) options.duration = undefined;
  if ('position' in options && !isOneOf(POSITIONS, options.position)) options.position = undefined;
  if ('progress' in options) options.progress = clampProgress(options.progress);
  if (options.type && !isOneOf(TOAST_TYPES, options.type)) options.type = 'default';
  return options;
}

function readTitle({ title, type, description }: ToastInput): ToastContent {
  const leavesToastBlank = title === '' && !description;
  if (isContent(title) && !leavesToastBlank) return title;

  if (process.env.NODE_ENV !== 'production') {
    const isCaughtError = type === 'error' && getErrorMessage(title, '') !== '';
    if (!isCaughtError) {
      warn('A toast was given this title, which React cannot show. Pass text or an element:', title);
    }
  }
  return getErrorMessage(title, type === 'error' ? FALLBACK_MESSAGE : UNTITLED);
}

/** Makes a toast whose title and description can be rendered, whatever they were. */
export function toToast(input: ToastInput, identity: Pick<Toast, 'id' | 'createdAt' | 'count'>): Toast {
  const options = withoutUndefined(input);
  const { description, type = 'default' } = options;
  if (description && !isContent(description)) options.description = getErrorMessage(description, '');
  return Object.assign(options, identity, { type, title: readTitle(options) });
}
