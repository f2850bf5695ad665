import { errorChain, headersOf, replyIn } from '../../../base/errors/unwrap.ts';
import { findMessage } from '../../../base/replies/findMessage.ts';
import { ownWordsOf } from '../../../base/replies/readFailure.ts';
import { propertiesOf } from '../../../base/values/inspect.ts';
import { isInHand } from '../../../parts/toast/api/shownErrors.ts';
import type { Attempt } from './attempt.ts';
import { unclaimedAttempts } from './attemptLog.ts';

/** A caller may still be reading the reply when we have finished. Its error can come this much later. */
const SLOWER_READER_MS = 250;

/** The attempt whose reply or error this error is, or wraps. */
export function attemptBehind(error: unknown): Attempt | undefined {
  const chain = errorChain(error);
  const wrapped = [error, headersOf(error), ...chain, chain.at(-1)?.cause].filter(Boolean);
  return unclaimedAttempts().findLast(({ source, thrown }) =>
    [source, thrown, headersOf(source)].some((value) => wrapped.includes(value)),
  );
}

const recentAttempts = (): Attempt[] =>
  unclaimedAttempts().filter(({ lastActiveAt }) => performance.now() - lastActiveAt < SLOWER_READER_MS);

/** The attempts that the app has been given in this very task, oldest first. An error thrown now is its answer to one. */
export const attemptsInHand = (): Attempt[] => recentAttempts().filter(isInHand);

/** An attempt that has just failed, and that an error seems to be about although it holds nothing of it. */
export interface Lookalike {
  attempt: Attempt;
  /** Whether the error repeats the server's words. If not, it names the status and says nothing else. */
  isQuoted: boolean;
}

/** Finds the attempt behind an error such as `new Error(body.message)` or `new Error('HTTP 503')`, by what it says. */
export async function lookalikeOf(error: unknown): Promise<Lookalike | undefined> {
  const words = ownWordsOf(error);
  const text = `${propertiesOf<Error>(error).message ?? ''} ${words ?? ''}`;
  const newestFirst = recentAttempts().reverse();
  const silent = newestFirst.filter(({ isSilent }) => isSilent);
  const shown = newestFirst.filter(({ isSilent }) => !isSilent);

  // The silent ones come first, since a wrong match with one of those hides nothing.
  for (const attempt of [...silent, ...shown]) {
    const { body, status } = await attempt.failure;
    // Another query may have claimed it while the body was read.
    if (!status || !unclaimedAttempts().includes(attempt)) continue;
    const serverWords = findMessage(body);
    if (serverWords && text.includes(serverWords)) return { attempt, isQuoted: true };
    const { statusText } = propertiesOf<Response>(attempt.source);
    const namesStatus = text.includes(String(status)) || text.trim() === statusText;
    if (namesStatus && !words && !replyIn(error)) return { attempt, isQuoted: false };
  }
}
