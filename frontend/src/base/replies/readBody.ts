import { startTimeout } from '../time/timeouts.ts';
import { isRecord, parseJson, tagOf } from '../values/inspect.ts';
import { decode } from './decode.ts';

/** The most that is read of any body. */
export const MAX_BODY_BYTES = 64 * 1024;
/** A body that has not ended by now is a stream, and what came so far must do. */
const PATIENCE_MS = 2000;

/** The first bytes of a body. */
interface BodyStart {
  bytes: Uint8Array;
  isCutShort: boolean;
}

/** JSON that stands after a script guard or a PHP notice. A page's own scripts are not a reply. */
function parseEmbeddedJson(text: string): unknown {
  if (/<script/i.test(text)) return undefined;
  const embedded = text.slice(text.indexOf('{'), text.lastIndexOf('}') + 1);
  return embedded.includes('"') ? parseJson(embedded) : undefined;
}

/** JSON if the text is JSON, whatever its content type claimed; else the text. */
function parse(text: string): unknown {
  const trimmed = text.trim();
  const whole = parseJson(trimmed);
  return whole === undefined ? (parseEmbeddedJson(trimmed) ?? trimmed) : whole;
}

function parseStart({ bytes, isCutShort }: BodyStart, contentType: string): unknown {
  return parse(decode(bytes, { contentType, isCutShort }));
}

function parseBytes(bytes: Uint8Array, contentType: string): unknown {
  const isCutShort = bytes.length > MAX_BODY_BYTES;
  return parseStart({ bytes: bytes.subarray(0, MAX_BODY_BYTES), isCutShort }, contentType);
}

async function readStart(stream: ReadableStream<Uint8Array>): Promise<BodyStart> {
  const reader = stream.getReader();
  const bytes = new Uint8Array(MAX_BODY_BYTES);
  let length = 0;
  let isCutShort = false;
  // Never awaited: cancelling a copy settles only once the caller's copy has ended too.
  const giveUp = (): void => {
    isCutShort = true;
    reader.cancel().catch(() => {});
  };
  const timeout = startTimeout(giveUp, PATIENCE_MS);
  try {
    for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
      const part = chunk.value.subarray(0, MAX_BODY_BYTES - length);
      bytes.set(part, length);
      length += part.length;
      if (length === MAX_BODY_BYTES) giveUp();
    }
  } catch {
    // The connection broke, or the caller aborted.
    isCutShort = true;
  }
  clearTimeout(timeout);
  return { bytes: bytes.subarray(0, length), isCutShort };
}

// A bridge reads its copy at once, so the body is still known after the caller has used theirs up.
const bodies = new WeakMap<Response, Promise<unknown>>();

/**
 * happy-dom clones a fetched body from the Node stream beneath it, which has been drained by then, and so empties both
 * copies. Without its link to that stream, it splits the body as a browser does.
 */
function makeSafeToClone(body: object): void {
  const link = Object.getOwnPropertySymbols(body).find(({ description }) => description === 'nodeStream');
  if (link) Reflect.deleteProperty(body, link);
}

async function readCopy(response: Response): Promise<unknown> {
  if (response.bodyUsed || response.body?.locked) return undefined;
  if (process.env.NODE_ENV !== 'production' && response.body) makeSafeToClone(response.body);
  const stream = response.clone().body;
  if (!stream) return undefined;
  return parseStart(await readStart(stream), response.headers.get('content-type') ?? '');
}

/** Reads the start of a copy of a response's body. The copy is taken before this returns. */
export function readResponseBody(response: Response): Promise<unknown> {
  const body = bodies.get(response) ?? readCopy(response);
  bodies.set(response, body);
  return body;
}

/** Reads a body that a client such as axios has already taken: parsed, text, a Blob or bytes. */
export async function readData(data: unknown, contentType: string): Promise<unknown> {
  if (typeof data === 'string') return parse(data.slice(0, MAX_BODY_BYTES));
  if (ArrayBuffer.isView(data))
    return parseBytes(new Uint8Array(data.buffer, data.byteOffset, data.byteLength), contentType);
  if (tagOf(data) === 'ArrayBuffer') return parseBytes(new Uint8Array(data as ArrayBuffer), contentType);
  if (tagOf(data) === 'Blob') {
    const blob = data as Blob;
    // One byte more than is kept shows whether the body goes on.
    const start = await blob.slice(0, MAX_BODY_BYTES + 1).arrayBuffer();
    return parseBytes(new Uint8Array(start), contentType || blob.type);
  }
  // A stream is the caller's alone.
  const isStream =
    isRecord(data) && [data.pipe, data.getReader].some((method) => typeof method === 'function');
  return isStream ? undefined : data;
}
