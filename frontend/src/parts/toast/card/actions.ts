import type { MouseEvent } from 'react';
import { callSafely } from '../../../base/report/callSafely.ts';
import { isObject } from '../../../base/values/isObject.ts';
import type { Entry } from '../store/model.ts';
import { store } from '../store/sharedStore.ts';
import type { Toast, ToastAction } from '../types.ts';

/** The two options that can hold a button. */
export type ActionKind = 'action' | 'cancel';

/** How each kind of button looks by default, and why its toast closes. */
export const ACTION_KINDS = {
  action: { variant: 'primary', closeReason: 'action' },
  cancel: { variant: 'secondary', closeReason: 'manual' },
} as const;

/** Whether an `action` or a `cancel` describes a button, rather than being a node of the app's own. */
export const isToastAction = (given: Toast['action']): given is ToastAction =>
  isObject(given) && 'label' in given && given.label !== undefined;

interface Press {
  entry: Entry;
  /** The entry's revision when the button was drawn. */
  revision: number;
  kind: ActionKind;
  onClick: ToastAction['onClick'];
}

/** Runs a button's handler, and then closes its toast. */
export function pressAction(
  event: MouseEvent<HTMLButtonElement>,
  { entry, revision, kind, onClick }: Press,
): void {
  const { id } = entry.toast;
  callSafely(onClick, event);
  // A handler that showed this id again, as a retry does, has made a toast that nobody asked to close.
  const isSameToast = store.find(id) === entry && entry.revision === revision;
  if (isSameToast && !event.defaultPrevented) store.dismiss(id, ACTION_KINDS[kind].closeReason);
}
