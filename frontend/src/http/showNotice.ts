import { toast } from '../toast/api/toast.ts';
import type { HttpToastOptions } from './options.ts';
import { foldName, isRecord, valuesAt } from './reply/keys.ts';

/** A bridged client and the query above it see the same reply this close together. */
const SAME_REPLY_MS = 500;

let recent: { text: string; from: string; at: number }[] = [];

/** The notice in a successful reply's body, if it has one. */
export function noticeIn(body: unknown, successKey: string | false = 'notice'): string | undefined {
  const [notice] = successKey && isRecord(body) ? valuesAt(body, [foldName(successKey)]) : [];
  return (typeof notice === 'string' && notice.trim()) || undefined;
}

/** Shows a reply's notice, unless the other kind of bridge has just shown it. */
export function showNotice(
  body: unknown,
  from: 'client' | 'query',
  { successKey, toastOptions }: HttpToastOptions,
): void {
  const text = noticeIn(body, successKey);
  if (!text) return;
  const at = performance.now();
  recent = recent.filter((notice) => at - notice.at < SAME_REPLY_MS);
  const echoOf = recent.findIndex((notice) => notice.text === text && notice.from !== from);
  if (echoOf >= 0) return void recent.splice(echoOf, 1);
  recent.push({ text, from, at });
  toast.success(text, { deduplicate: true, ...toastOptions });
}
