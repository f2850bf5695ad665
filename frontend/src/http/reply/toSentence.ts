const MAX_LENGTH = 300;

const STATUS_PHRASE =
  /^(?:(?:http\s*)?(?:error\s*)?[45]\d\d\b[\s:-]*)?(?:error|fail(?:ed|ure)?|bad request|unauthori[sz]ed|payment required|forbidden|(?:page )?not found|method not allowed|not acceptable|request time-?out|conflict|gone|length required|precondition (?:failed|required)|(?:payload|content|request entity) too large|unsupported media type|unprocessable (?:entity|content)|locked|failed dependency|too many requests|(?:internal )?server error|not implemented|bad gateway|service (?:temporarily )?unavailable|gateway time-?out|no message available|null|undefined)?\.?$/i;
// invalid_grant, E_FAIL, auth/no-user, NotFoundException, a URL.
const CODE = /^(?:[\w$:-]*[_/.][\w$:/.#-]*\w|[A-Z\d-]{2,}|[A-Za-z]*[a-z][A-Z]\w*|[a-z\d]+(?:-[a-z\d]+)+)$/;
const MARKUP = /^\s*<|<\/[a-z][\w:-]*>|<(?:!doctype|html|body|br|hr|img|script)\b/i;
const BROKEN_JSON = /^\s*(?:\{|\[\s*(?:["{[\d]|$))|\{\s*"[^"]*"\s*:|\[object \w+\]/;
const STACK_TRACE =
  /(?:^|\n)\s*at [^\n]*(?:\(|:\d)|\bat \S+ \(\S+:\d+|Traceback \(most recent|\n\s*#\d+ \S|goroutine \d+|\.rb:\d+:in |\.php(?: on line |:)\d+|^(?:[\w$]+\.)+\w*(?:Exception|Error)\b/;
// Control characters and U+FFFD mean binary data, or text that something else has already decoded wrongly.
// eslint-disable-next-line no-control-regex
const NOT_TEXT = /[\0-\x08\x0e-\x1f\ufffd]/;
// Colour codes, and the padding of a fixed-width field.
// eslint-disable-next-line no-control-regex
const TERMINAL_NOISE = /\x1b\[[\d;]*m|\0+$/g;

/** The value as a sentence for a person; undefined for a code, a status phrase, markup, a trace or a long dump. */
export function toSentence(value: unknown): string | undefined {
  if (typeof value !== 'string' || value.length > MAX_LENGTH * 4) return;
  const text = value.replace(TERMINAL_NOISE, '').trim();
  if ([STATUS_PHRASE, CODE, MARKUP, BROKEN_JSON, STACK_TRACE, NOT_TEXT].some((pattern) => pattern.test(text)))
    return;
  const line = text.replace(/\s+/g, ' ');
  return line.length > MAX_LENGTH ? `${[...line].slice(0, MAX_LENGTH - 1).join('')}…` : line;
}
