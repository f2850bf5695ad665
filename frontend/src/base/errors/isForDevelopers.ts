import { CLIENTS } from './clients.ts';

const JSON_OR_OBJECT = /\{\s*\\?"[^"]*"\s*:|^\s*\[\s*["{]|\[object \w+\]/;
const WEB_PAGE = /<(?:!doctype|html)/i;
/** What `response.json()` throws quotes the body. */
const PARSE_ERROR = /^(?:SyntaxError: )?(?:Unexpected .*JSON|JSON.parse)/is;
/** In production React replaces its own messages, and those of a server action, with one of these. */
const REACT_PLACEHOLDER = /Minified React error|omitted in production builds/;

const PATTERNS = [JSON_OR_OBJECT, WEB_PAGE, PARSE_ERROR, REACT_PLACEHOLDER];

/** Whether some text is a dump, or a library's note to a developer, which a person should never be shown. */
export const isForDevelopers = (text: string): boolean =>
  PATTERNS.some((pattern) => pattern.test(text)) || CLIENTS.some((client) => client.boilerplate?.test(text));
