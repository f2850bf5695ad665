import { MAX_BODY_BYTES } from './reply/readBody.ts';

/** Whether a successful reply is worth a look. Downloads and declared streams are left alone. */
export function mayHoldNotice(header: (name: string) => unknown): boolean {
  const type = String(header('content-type') ?? '');
  return (
    /^(?:$|text\/(?:plain|html|json)|application\/(?:[\w.-]+\+)?json(?![\w-]))/i.test(type) &&
    !/stream/i.test(type) &&
    !/^attachment/i.test(String(header('content-disposition'))) &&
    !(Number(header('content-length')) > MAX_BODY_BYTES)
  );
}
