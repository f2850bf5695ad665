import { outcomeOfRejection, outcomeOfValue, type Outcome } from '../../base/errors/outcome.ts';
import { warn } from '../../base/report/warn.ts';
import { takeReports } from '../toast/api/shownErrors.ts';

async function run(onConfirm: () => unknown): Promise<Outcome> {
  let hasReturned = false;
  try {
    const work = onConfirm();
    hasReturned = true;
    return outcomeOfValue(await work);
  } catch (error) {
    const outcome = outcomeOfRejection(error);
    if (process.env.NODE_ENV !== 'production' && !hasReturned && outcome.kind === 'failure') {
      warn(
        "A dialog's onConfirm or onChoose threw at once, and the dialog shows the error. If that is a bug, fix it there.",
        error,
      );
    }
    return outcome;
  }
}

/**
 * Runs `onConfirm` or `onChoose`, and says how it ended. It never rejects. The dialog shows a failure, so a bridge's toast for it is
 * withdrawn and the outcome takes its words. A dialog that has closed meanwhile leaves the toast alone.
 */
export async function attempt(onConfirm: () => unknown, isOpen: () => boolean): Promise<Outcome> {
  const outcome = await run(onConfirm);
  if (outcome.kind !== 'failure' || !isOpen()) return outcome;
  const words = await takeReports(outcome.value).withdraw();
  return { ...outcome, value: words ?? outcome.value };
}
