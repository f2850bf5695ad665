import { decode } from './decode.ts';

/** The most that is read of any body. */
export const MAX_BODY_BYTES = 64 * 1024;
/** A body that has not ended by now is a stream, and what came so far must do. */
const PATIENCE_MS = 2000;

/** An object's tag, such as "Response". Unlike `instanceof`, it holds across frames and test environments. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** JSON if the text is JSON, whatever its content type claimed; else the text. */
function parse(text: string): unknown {
  const trimmed = text.trim();
  // A script guard or a PHP notice can stand before the JSON. A page's own scripts are not a reply.
  const embedded = /<script/i.test(trimmed)
    ? ''
    : trimmed.slice(trimmed.indexOf('{'), trimmed.lastIndexOf('}') + 1);
  for (const candidate of embedded.includes('"') ? [trimmed, embedded] : [trimmed]) {
    try {
      return JSON.parse(candidate);
    } catch {
      // Not JSON.
    }
  }
  return trimmed;
}

const parseBytes = (
  bytes: Uint8Array,
  contentType: string,
  cutShort = bytes.length > MAX_BODY_BYTES,
): unknown => parse(decode(bytes.subarray(0, MAX_BODY_BYTES), contentType, cutShort));

async function readStart(
  stream: ReadableStream<Uint8Array>,
): Promise<[bytes: Uint8Array, cutShort: boolean]> {
  const reader = stream.getReader();
  const bytes = new Uint8Array(MAX_BODY_BYTES);
  let length = 0;
  let cutShort = false;
  // Never awaited: cancelling a copy settles only once the caller's copy has ended too.
  const giveUp = (): void => {
    cutShort = true;
    reader.cancel().catch(() => {});
  };
  const timeout = setTimeout(giveUp, PATIENCE_MS);
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const part = chunk.value.subarray(0, MAX_BODY_BYTES - length);
      bytes.set(part, length);
      length += part.length;
      if (length === MAX_BODY_BYTES) giveUp();
    }
  } catch {
    // The connection broke, or the caller aborted.
    cutShort = true;
  }
  clearTimeout(timeout);
  return [bytes.subarray(0, length), cutShort];
}

// A bridge reads its copy at once, so the body is still known after the caller has used theirs up.
const bodies = new WeakMap<Response, Promise<unknown>>();

async function readCopy(response: Response): Promise<unknown> {
  const stream = response.bodyUsed || response.body?.locked ? null : response.clone().body;
  if (!stream) return;
  const [bytes, cutShort] = await readStart(stream);
  return parseBytes(bytes, response.headers.get('content-type') ?? '', cutShort);
}

/** Reads the start of a copy of a response's body. The copy is taken before this returns. */
export function readResponseBody(response: Response): Promise<unknown> {
  if (!bodies.has(response)) bodies.set(response, readCopy(response));
  return bodies.get(response)!;
}

/** Reads a body that a client such as axios has already taken: parsed, text, a Blob or bytes. */
export async function readData(data: unknown, contentType: string): Promise<unknown> {
  if (typeof data === 'string') return parse(data.slice(0, MAX_BODY_BYTES));
  if (ArrayBuffer.isView(data))
    return parseBytes(new Uint8Array(data.buffer, data.byteOffset, data.byteLength), contentType);
  if (tagOf(data) === 'ArrayBuffer') return parseBytes(new Uint8Array(data as ArrayBuffer), contentType);
  if (tagOf(data) === 'Blob') {
    const blob = data as Blob;
    const start = await blob.slice(0, MAX_BODY_BYTES).arrayBuffer();
    return parseBytes(new Uint8Array(start), contentType || blob.type, blob.size > MAX_BODY_BYTES);
  }
  // A stream is the caller's alone.
  return 'pipe' in Object(data) || 'getReader' in Object(data) ? undefined : data;
}
