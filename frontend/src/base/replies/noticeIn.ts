import { isRecord } from '../values/inspect.ts';
import { foldName, valuesAt } from './keys.ts';

/** The notice in a successful reply's body, if it has one. */
export function noticeIn(body: unknown, successKey: string | false = 'notice'): string | undefined {
  if (!successKey || !isRecord(body)) return undefined;
  const [notice] = valuesAt(body, [foldName(successKey)]);
  return typeof notice === 'string' && notice.trim() ? notice.trim() : undefined;
}
