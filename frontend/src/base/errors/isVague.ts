const PATTERNS = [
  /validation (?:failed|errors?)/i,
  /(?:given|input) data (?:was|is) invalid/i,
  /^(?:the request is invalid|invalid (?:input|request|data|parameters))\.?$/i,
  /^an error (?:has )?occurred\.?$/i,
  // A status phrase, or a code such as "invalid_body".
  /^(?:bad request|unprocessable \w+|\w+_\w+)$/i,
];

/** Whether a message says only that something is wrong, so that anything more exact beats it. */
export const isVague = (message: string): boolean => PATTERNS.some((pattern) => pattern.test(message));
