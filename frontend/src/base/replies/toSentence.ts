import { isForDevelopers } from '../errors/isForDevelopers.ts';

/** A longer sentence is cut. */
const MAX_LENGTH = 300;
/** Longer text is a dump. */
const DUMP_LENGTH = 1200;

/** What servers and libraries say when they have nothing to add to the status. */
const STATUS_PHRASES = new Set(
  `error, fail, failed, failure, null, undefined, no message available, bad request, unauthorized, unauthorised,
  payment required, forbidden, not found, page not found, method not allowed, not acceptable, request timeout,
  request time-out, conflict, gone, length required, precondition failed, precondition required, payload too large,
  content too large, request entity too large, unsupported media type, unprocessable entity, unprocessable content,
  locked, failed dependency, too many requests, server error, internal server error, not implemented, bad gateway,
  service unavailable, service temporarily unavailable, gateway timeout, gateway time-out`.split(/,\s+/),
);
/** As in "502 Bad Gateway", "HTTP 404" and "HTTP error! status: 500". */
const LEADING_STATUS = /^(?:http\s*)?(?:error!?\s*)?(?:status:\s*)?[45]\d\d\b[\s:-]*/;

const CODES = [
  /^[\w$:-]*[_/.][\w$:/.#-]*\w$/, // invalid_grant, auth/no-user, a URL
  /^[A-Z\d-]{2,}$/, // ENOENT
  /^[A-Za-z]*[a-z][A-Z]\w*$/, // NotFoundException
  /^[a-z\d]+(?:-[a-z\d]+)+$/, // no-user
];
const STACK_TRACES = [
  /(?:^|\n)\s*at [^\n]*(?:\(|:\d)|\bat \S+ \(\S+:\d+/, // JavaScript, Java and .NET
  /^(?:[\w$]+\.)+\w*(?:Exception|Error)\b/, // the first line of Java's and .NET's
  /Traceback \(most recent/, // Python
  /\n\s*#\d+ \S|\.php(?: on line |:)\d+/, // PHP
  /goroutine \d+/, // Go
  /\.rb:\d+:in /, // Ruby
];
const MARKUP = /^\s*<|<\/[a-z][\w:-]*>|<(?:!doctype|html|body|br|hr|img|script)\b/i;
const BROKEN_JSON = /^\s*(?:\{|\[\s*(?:["{[\d]|$))|\{\s*"[^"]*"\s*:|\[object \w+\]/;
// Control characters and U+FFFD mean binary data, or text that something else has already decoded wrongly.
// eslint-disable-next-line no-control-regex
const NOT_TEXT = /[\0-\x08\x0e-\x1f\ufffd]/;
// Colour codes, and the padding of a fixed-width field.
// eslint-disable-next-line no-control-regex
const TERMINAL_NOISE = /\x1b\[[\d;]*m|\0+$/g;

const NOT_SENTENCES = [...CODES, ...STACK_TRACES, MARKUP, BROKEN_JSON, NOT_TEXT];

/** Whether some text says no more than a status does. */
function isStatusOnly(text: string): boolean {
  const phrase = text.toLowerCase().replace(LEADING_STATUS, '').replace(/\.$/, '');
  return phrase === '' || STATUS_PHRASES.has(phrase);
}

/** The value as a sentence for a person; undefined for a code, a status phrase, markup, a trace or a long dump. */
export function toSentence(value: unknown): string | undefined {
  if (typeof value !== 'string' || value.length > DUMP_LENGTH) return undefined;
  const text = value.replace(TERMINAL_NOISE, '').trim();
  if (isStatusOnly(text) || isForDevelopers(text) || NOT_SENTENCES.some((pattern) => pattern.test(text))) {
    return undefined;
  }
  const line = text.replace(/\s+/g, ' ');
  return line.length > MAX_LENGTH ? `${[...line].slice(0, MAX_LENGTH - 1).join('')}…` : line;
}
