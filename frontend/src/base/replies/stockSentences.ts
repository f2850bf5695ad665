/** For a request that took too long. */
export const TIMED_OUT = 'The request took too long. Try again.';
/** For a request made with no connection. */
export const OFFLINE = 'You are offline. Check your connection and try again.';
/** For a request that got no reply although the device is online. */
export const UNREACHABLE = 'The server could not be reached. Try again in a moment.';

const UNAVAILABLE = 'The server is unavailable right now. Try again in a moment.';

/** For a reply that has no message of its own. A status that tells a person nothing, such as 500, has none. */
export const STATUS_SENTENCES: Partial<Record<number, string>> = {
  400: 'The server could not accept that request.',
  401: 'You need to sign in to do that.',
  402: 'That needs a payment first.',
  403: 'You do not have permission to do that.',
  404: 'That could not be found.',
  405: 'That action is not available here.',
  408: TIMED_OUT,
  409: 'That conflicts with a change made elsewhere. Reload and try again.',
  410: 'That is no longer available.',
  412: 'That has changed since you loaded it. Reload and try again.',
  413: 'That is too large to send.',
  415: 'That kind of file is not supported.',
  422: 'Some of the values are not valid.',
  423: 'That is locked right now.',
  429: 'There have been too many requests. Wait a moment and try again.',
  502: UNAVAILABLE,
  503: UNAVAILABLE,
  504: 'The server took too long to answer. Try again.',
};
