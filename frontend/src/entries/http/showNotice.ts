import { onReset } from '../../base/environment/testHooks.ts';
import { toast } from '../../parts/toast/api/toast.ts';
import type { HttpToastOptions } from './options.ts';

/** A bridged client and the query above it see the same reply this close together. */
const SAME_REPLY_MS = 500;

type Bridge = 'client' | 'query';

let recent: { text: string; from: Bridge; at: number }[] = [];

function forgetNotices(): void {
  recent = [];
}

/** Shows a reply's notice, if it has one, unless the other kind of bridge has just shown it. */
export function showNotice(text: string | undefined, from: Bridge, { toastOptions }: HttpToastOptions): void {
  if (!text) return;
  const at = performance.now();
  recent = recent.filter((notice) => at - notice.at < SAME_REPLY_MS);
  const original = recent.find((notice) => notice.text === text && notice.from !== from);
  if (original) {
    recent = recent.filter((notice) => notice !== original);
    return;
  }
  if (process.env.NODE_ENV !== 'production') onReset(forgetNotices);
  recent.push({ text, from, at });
  toast.success(text, { deduplicate: true, ...toastOptions });
}
