import { MAX_BODY_BYTES } from '../../base/replies/readBody.ts';

/** JSON, and the types that servers put on JSON by mistake. */
const JSON_OR_TEXT = /^(?:text\/(?:plain|html|json)|application\/(?:[\w.-]+\+)?json(?![\w-]))/i;

/** Whether a successful reply is worth a look. Downloads and declared streams are left alone. */
export function mayHoldNotice(header: (name: string) => unknown): boolean {
  const type = String(header('content-type') ?? '');
  const mayBeJson = type === '' || JSON_OR_TEXT.test(type);
  const isStream = /stream/i.test(type);
  const isDownload = /^attachment/i.test(String(header('content-disposition')));
  const isLarge = Number(header('content-length')) > MAX_BODY_BYTES;
  return mayBeJson && !isStream && !isDownload && !isLarge;
}
