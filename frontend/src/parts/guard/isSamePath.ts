function encodePath(path: string): string {
  // Any origin will do. Unlike `encodeURI`, a URL leaves alone what is encoded already.
  const url = new URL('http://localhost');
  url.pathname = path;
  return url.pathname;
}

/** Whether two paths name one page. An app writes `/Café`, and the browser reports it as `/Caf%C3%A9`. */
export function isSamePath(first: string, second: string): boolean {
  return encodePath(first) === encodePath(second);
}
