import type { ToastT } from 'sonner';
import type { ShowOptions } from '../toast/store/createToastStore.ts';
import { idOf } from '../toast/store/normalize.ts';
import { store } from '../toast/store/sharedStore.ts';
import type { ToastId } from '../toast/types.ts';
import { toInput, toSonnerToast } from './convert.ts';

/** As many closed toasts as sonner remembers. */
const HISTORY_LENGTH = 100;

const recent = /* @__PURE__ */ new Map<ToastId, ToastT>();

function remember(toast: ToastT): void {
  recent.set(toast.id, toast);
  const [oldest] = recent.keys();
  if (recent.size > HISTORY_LENGTH && oldest !== undefined) recent.delete(oldest);
}

/** Shows a toast. As in sonner, one with the id of a live toast is merged into it. */
export function create(given: Partial<ToastT>, options?: ShowOptions): ToastId {
  const id = idOf(given.id) ?? store.nextId();
  const live = store.find(id)?.toast;
  const toast: ToastT = { dismissible: true, ...(live && toSonnerToast(live)), jsx: undefined, ...given, id };
  store.show(toInput(toast), options);
  // On a server the store keeps nothing, and neither may this list, which every visitor would share.
  if (store.find(id)) remember(toast);
  return id;
}

/** The live toasts, oldest first. */
export const getToasts = (): ToastT[] => store.getToasts().map(toSonnerToast);

/** The recent toasts, live or closed, oldest first. */
export function getHistory(): ToastT[] {
  const olderButLive = getToasts().filter(({ id }) => !recent.has(id));
  return [...olderButLive, ...recent.values()];
}
