import type { Toast } from '../../parts/toast/types.ts';
import { hooksForTests } from './hooksForTests.ts';

/** Every toast since the last `resetFeedback`, oldest first, by whichever way it was fired. It needs no provider. */
export function toastLog(): Pick<Toast, 'type' | 'title' | 'description'>[] {
  const toasts = hooksForTests().toastLog as Toast[];
  return toasts.map(({ type, title, description }) => ({ type, title, description }));
}
