import { warn } from '../../base/report/warn.ts';
import { FLASH_COOKIE_NAME, toCookieLine } from './flashFormat.ts';

const PREFIX = `${FLASH_COOKIE_NAME}=`;

/** Values that could not be deleted. They have been shown, and must not be again. */
const undeletable = new Set<string>();

/** The values of the flash cookies that this page can see. Cookies with different paths can share the name. */
export function peekFlashCookies(): string[] {
  try {
    const cookies = document.cookie.split(/;\s*/).filter((cookie) => cookie.startsWith(PREFIX));
    return cookies
      .map((cookie) => cookie.slice(PREFIX.length))
      .filter((value) => value && !undeletable.has(value));
  } catch {
    // A sandboxed frame may not read cookies.
    return [];
  }
}

/** "/a/b" gives "/", "/a", "/a/", "/a/b" and "/a/b/". */
function pathsAbove(pathname: string): string[] {
  const parts = pathname.split('/');
  const paths = parts.map((_, index) => parts.slice(0, index + 1).join('/'));
  return paths.flatMap((path) => [path, `${path}/`]).filter(Boolean);
}

/** "app.example.com" gives itself, "example.com" and "com". */
const domainsAbove = (hostname: string): string[] =>
  hostname.split('.').map((_, index, labels) => labels.slice(index).join('.'));

/** A cookie is deleted only under the path and domain that it was set with, and a page cannot ask what they were. */
function deleteEverywhere(): void {
  // happy-dom gives a cookie that was set with no path none, where a browser gives it the page's.
  if (process.env.NODE_ENV !== 'production') document.cookie = `${PREFIX}; Max-Age=0`;
  const scopes = ['', ...domainsAbove(location.hostname).map((domain) => `; Domain=${domain}`)];
  for (const scope of scopes) {
    for (const path of pathsAbove(location.pathname)) {
      document.cookie = `${PREFIX}; Max-Age=0; Path=${path}${scope}`;
      if (peekFlashCookies().length === 0) return;
    }
  }
}

/** Reads the flash cookies and deletes them, so that no other reader gets the same ones. */
export function takeFlashCookies(): string[] {
  const values = peekFlashCookies();
  if (values.length === 0) return values;
  deleteEverywhere();
  for (const value of peekFlashCookies()) {
    undeletable.add(value);
    if (process.env.NODE_ENV !== 'production') {
      warn(
        `The ${FLASH_COOKIE_NAME} cookie could not be deleted. Set it with only Path=/, Max-Age=60 and SameSite=Lax.`,
      );
    }
  }
  return values;
}

/** Sets a cookie that was taken once more, unless the next page will find one anyway. */
export function putBackFlashCookie(value: string): void {
  if (!undeletable.has(value) && peekFlashCookies().length === 0) document.cookie = toCookieLine(value);
}
