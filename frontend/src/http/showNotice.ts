import { isRecord } from '../errors/inspect.ts';
import { onReset } from '../shared/testHooks.ts';
import { toast } from '../toast/api/toast.ts';
import type { HttpToastOptions } from './options.ts';
import { foldName, valuesAt } from './reply/keys.ts';

/** A bridged client and the query above it see the same reply this close together. */
const SAME_REPLY_MS = 500;

type Bridge = 'client' | 'query';

let recent: { text: string; from: Bridge; at: number }[] = [];

function forgetNotices(): void {
  recent = [];
}

/** The notice in a successful reply's body, if it has one. */
export function noticeIn(body: unknown, successKey: string | false = 'notice'): string | undefined {
  if (!successKey || !isRecord(body)) return undefined;
  const [notice] = valuesAt(body, [foldName(successKey)]);
  return typeof notice === 'string' && notice.trim() ? notice.trim() : undefined;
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
