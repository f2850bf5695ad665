import { outcomeOfRejection, outcomeOfValue, type Outcome } from '../errors/outcome.ts';
import { warn } from '../shared/warn.ts';

/** Runs `onConfirm`, and says how it ended. It never rejects. */
export async function attempt(onConfirm: () => unknown): Promise<Outcome> {
  let hasReturned = false;
  try {
    const work = onConfirm();
    hasReturned = true;
    return outcomeOfValue(await work);
  } catch (error) {
    const outcome = outcomeOfRejection(error);
    if (process.env.NODE_ENV !== 'production' && !hasReturned && outcome.kind === 'failure') {
      warn(
        'The onConfirm of confirmDialog threw at once, and the dialog shows the error. If that is a bug, fix it in onConfirm.',
        error,
      );
    }
    return outcome;
  }
}
