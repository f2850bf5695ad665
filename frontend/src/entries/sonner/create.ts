import type { ToastT } from 'sonner';
import { onReset } from '../../base/environment/testHooks.ts';
import { findDirectToast, retireDirectToast } from '../../parts/toast/stack/directToasts.ts';
import type { ShowOptions } from '../../parts/toast/store/createToastStore.ts';
import { idOf } from '../../parts/toast/store/normalize.ts';
import { store } from '../../parts/toast/store/sharedStore.ts';
import type { ToastId } from '../../parts/toast/types.ts';
import { toInput, toSonnerToast } from './convert.ts';
import { isClosing } from './dismiss.ts';

/** As many closed toasts as sonner remembers. */
const HISTORY_LENGTH = 100;

const recent = /* @__PURE__ */ new Map<ToastId, ToastT>();

const forgetAll = (): void => recent.clear();

function remember(toast: ToastT): void {
  if (process.env.NODE_ENV !== 'production') onReset(forgetAll);
  recent.set(toast.id, toast);
  const [oldest] = recent.keys();
  if (recent.size > HISTORY_LENGTH && oldest !== undefined) recent.delete(oldest);
}

/** The live toast that a new one with this id is merged into. One that went straight to sonner is ours from here on. */
function takeOver(id: ToastId): ToastT | undefined {
  const direct = findDirectToast(id);
  if (direct) retireDirectToast(direct);
  const live = store.find(id)?.toast;
  return direct ?? (live && toSonnerToast(live));
}

/** Shows a toast. As in sonner, one with the id of a live toast is merged into it. */
export function create(given: Partial<ToastT>, options?: ShowOptions): ToastId {
  const id = idOf(given.id) ?? store.nextId();
  const toast: ToastT = { dismissible: true, ...takeOver(id), jsx: undefined, ...given, id };
  store.show(toInput(toast), options);
  // On a server the store keeps nothing, and neither may this list, which every visitor would share.
  if (store.find(id)) remember(toast);
  return id;
}

/** The live toasts, oldest first. */
export const getToasts = (): ToastT[] =>
  store
    .getToasts()
    .filter(({ id }) => !isClosing(id))
    .map(toSonnerToast);

/** The recent toasts, live or closed, oldest first. */
export function getHistory(): ToastT[] {
  const olderButLive = getToasts().filter(({ id }) => !recent.has(id));
  return [...olderButLive, ...recent.values()];
}
