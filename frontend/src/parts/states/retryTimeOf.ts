import { errorChain, replyIn } from '../../base/errors/unwrap.ts';
import { propertiesOf } from '../../base/values/inspect.ts';
import { isObject } from '../../base/values/isObject.ts';

/** A wait begins when its error is first seen, and not again with each view of it. */
const retryTimes = /* @__PURE__ */ new WeakMap<object, number>();

/** Reads a header, by its name in lower case, from a `Headers` or from a plain object. */
function headerOf(headers: unknown, name: string): string {
  const { get } = propertiesOf<Headers>(headers);
  if (typeof get === 'function') return String(get.call(headers, name) ?? '');
  return String(Object.entries(propertiesOf(headers)).find(([key]) => key.toLowerCase() === name)?.[1] ?? '');
}

/** The milliseconds that some headers ask a client to wait. It is NaN for a value that means nothing. */
function waitIn(headers: unknown): number {
  const value = headerOf(headers, 'retry-after');
  const seconds = Number(value);
  if (Number.isFinite(seconds)) return seconds * 1000;
  // The date is by the server's clock, and the device's may be wrong.
  return Date.parse(value) - (Date.parse(headerOf(headers, 'date')) || Date.now());
}

function waitAskedBy(error: unknown): number {
  try {
    const holders = [replyIn(error)?.response, ...errorChain(error)];
    return (
      holders.map((holder) => waitIn(propertiesOf<Response>(holder).headers)).find((wait) => wait > 0) ?? 0
    );
  } catch {
    // A getter threw.
    return 0;
  }
}

/** The time from which an error's `Retry-After` allows another try. Without one, that is in the past. */
export function retryTimeOf(error: unknown): number {
  if (!isObject(error)) return 0;
  if (!retryTimes.has(error)) {
    const wait = waitAskedBy(error);
    retryTimes.set(error, wait > 0 ? Date.now() + wait : 0);
  }
  return retryTimes.get(error) ?? 0;
}
