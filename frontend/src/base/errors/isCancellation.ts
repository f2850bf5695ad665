import { CLIENTS, wasCalledOff } from './clients.ts';
import { chainToOwnWords, statusIn } from './unwrap.ts';

/**
 * After `controller.abort(reason)`, fetch throws that reason, which can be any value and looks like a failure. A bridged
 * fetch has seen the signal, so it lists the reason here for the moment in which the code above it catches it.
 */
export const abortReasons = new Set<unknown>();

/** Whether work threw this because it was called off. `signal` is the one that it was given, if that is known. */
export function isCancellation(thrown: unknown, signal?: AbortSignal): boolean {
  // The server has answered, so an abort after that changes nothing.
  if (statusIn(thrown)) return false;
  if (wasCalledOff(signal) || abortReasons.has(thrown)) return true;
  const chain = chainToOwnWords(thrown);
  // A time limit is usually built on an abort, and it is a failure.
  if (chain.some(({ name, message }) => /time(?:d )?out/i.test(`${name} ${message}`))) return false;
  return chain.some(
    (error) => error.name === 'AbortError' || CLIENTS.some((client) => client.isAbort?.(error)),
  );
}
