import type { Ref } from 'react';
import { FALLBACK_MESSAGE } from '../../../base/errors/getErrorMessage.ts';
import { warn } from '../../../base/report/warn.ts';
import { UNDO } from '../api/undoable.ts';
import { DEFAULT_POSITION } from '../choices.ts';
import { UNTITLED } from '../store/content.ts';
import type { Rules } from '../store/model.ts';
import { cleanOptions, withoutUndefined } from '../store/normalize.ts';
import type { ToastOptions, ToastPosition } from '../types.ts';
import type { ToastLabels, ToastProviderProps } from './props.ts';

/** A provider's props, with aliases resolved and defaults filled in. */
export interface Settings extends Rules, Omit<ToastProviderProps, keyof Rules | 'children'> {
  defaults: ToastOptions & { position: ToastPosition };
  labels: ToastLabels;
  /** The app chose how many toasts show, so on a phone they may take more than the usual share. */
  hasOwnLimit: boolean;
  /** Left and right swap in a right-to-left page. */
  mirrorsInRtl: boolean;
  /** Inline styles for each of sonner's lists. */
  listStyle?: ToastProviderProps['style'];
  viewportRef?: Ref<HTMLElement>;
}

const DEFAULT_LIMIT = 4;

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

function toLimit(given: number = DEFAULT_LIMIT): number {
  if (given >= 1) return Math.floor(given);
  if (process.env.NODE_ENV !== 'production') {
    warn(`visibleToasts is ${given}, so ${DEFAULT_LIMIT} is used. Pass 1 or more, or Infinity for no limit.`);
  }
  return DEFAULT_LIMIT;
}

/** Resolves a provider's props. */
export function toSettings(props: Omit<ToastProviderProps, 'children'>): Settings {
  // `style` and `className` belong to the viewport. What is left over is a default for each toast.
  const {
    duration = 4000,
    style,
    className,
    toastOptions,
    ...shared
  } = withoutUndefined(cleanOptions(props));
  const ownLimit = props.visibleToasts ?? props.limit ?? undefined;
  return {
    ...props,
    duration,
    gap: props.gap ?? 12,
    limit: toLimit(ownLimit),
    hasOwnLimit: ownLimit !== undefined,
    expandedLimit: Math.floor(Math.max(props.expandedLimit ?? 0, 0)),
    mirrorsInRtl: true,
    labels: { ...LABELS, ...withoutUndefined({ ...props.labels }) },
    defaults: {
      position: DEFAULT_POSITION,
      ...shared,
      ...withoutUndefined(cleanOptions({ ...toastOptions })),
    },
  };
}
