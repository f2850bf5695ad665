import { FALLBACK_MESSAGE } from '../../errors/getErrorMessage.ts';
import { warn } from '../../shared/warn.ts';
import { UNTITLED } from '../store/content.ts';
import type { Rules } from '../store/model.ts';
import { cleanOptions, defined } from '../store/normalize.ts';
import type { ToastOptions, ToastPosition } from '../types.ts';
import { UNDO } from '../api/undoable.ts';
import type { ToastLabels, ToastProviderProps } from './props.ts';

/** A provider's props, with aliases resolved and defaults filled in. */
export interface Settings extends Rules, Omit<ToastProviderProps, keyof Rules> {
  defaults: ToastOptions & { position: ToastPosition };
  labels: ToastLabels;
}

const LABELS: ToastLabels = {
  default: UNTITLED,
  success: 'Success',
  error: 'Error',
  warning: 'Warning',
  info: 'Information',
  loading: 'In progress',
  region: 'Notifications',
  close: 'Close notification',
  undo: UNDO,
  clear: 'Clear',
  fallback: FALLBACK_MESSAGE,
  more: (count) => `+${count} more`,
  repeated: (count) => `×${count}`,
};

/** Resolves a provider's props. */
export function toSettings(props: ToastProviderProps): Settings {
  // What is left is a default for each toast; `style` and `className` belong to the viewport.
  const { duration = 4000, style, className, toastOptions, ...shared } = defined(cleanOptions(props));
  const limit = props.visibleToasts ?? props.limit ?? 4;
  if (process.env.NODE_ENV !== 'production' && !(limit >= 1)) {
    warn(`visibleToasts is ${limit}, so 4 is used. Pass 1 or more, or Infinity for no limit.`);
  }
  return {
    ...props,
    duration,
    limit: limit >= 1 ? Math.floor(limit) : 4,
    expandedLimit: Math.floor(Math.max(props.expandedLimit ?? 0, 0)),
    labels: { ...LABELS, ...defined({ ...props.labels }) },
    defaults: { position: 'bottom-right', ...shared, ...defined(cleanOptions(toastOptions)) },
  };
}

/** Swaps left and right in a right-to-left page. */
export const mirror = <Text extends string>(text: Text, rtl: boolean): Text =>
  (rtl ? text.replace(/left|right/, (side) => (side === 'left' ? 'right' : 'left')) : text) as Text;
