/**
 * One failure can pass a bridged client, a query and a button on its way up, and the person should hear of it once.
 * Each part that reports it leaves a mark here, and the next one up either keeps quiet or withdraws that report.
 */
import { errorChain, headersOf, replyIn } from '../../../base/errors/unwrap.ts';
import { isObject } from '../../../base/values/isObject.ts';

/** A toast that reports a failure, or is about to. */
export interface Report {
  /** True if it has opted out, or has been withdrawn. */
  isSilent: boolean;
  /** Whether the app's `shouldToast` has a say, so that no toast may come. */
  mayDecline?: boolean;
  /** Stops the toast, or takes it back. It gives what to say in place of `error`, if the toast knew better words. */
  withdraw?: (error: unknown) => Promise<string | undefined>;
}

/** Far more turns than it takes for an error to rise through an app's async functions. */
const MICROTASK_TURNS = 100;

const marks = /* @__PURE__ */ new WeakMap<object, Report>();
/** Oldest first. A report is listed once for each time that it was handed over. */
const inHand: Report[] = [];

/** Notes that a toast reports this error. With no `report`, one that the error has already stays. */
export function markAsShown(error: unknown, report?: Report): void {
  if (!isObject(error)) return;
  if (report) marks.set(error, report);
  else if (marks.get(error)?.isSilent !== false) marks.set(error, { isSilent: false });
}

/**
 * Notes that the app is being given a failed request, or its body. What it throws in this same task is its answer to
 * that, as in `if (!response.ok) throw new Error('…')`. A timer would let other tasks in first, and microtasks do not.
 */
export async function handOver(report: Report): Promise<void> {
  inHand.push(report);
  for (let turn = 0; turn < MICROTASK_TURNS; turn += 1) await undefined;
  inHand.shift();
}

/** Whether the code that is running was woken by this report's request. */
export const isInHand = (report: Report): boolean => inHand.includes(report);

/** The marks on an error, on those that it wraps and on its response. They are used up, since an app may throw one object many times. */
function takeMarks(error: unknown): Report[] {
  const related = [error, ...errorChain(error), replyIn(error)?.response, headersOf(error)].filter(isObject);
  const reports = new Set(related.flatMap((each) => marks.get(each) ?? []));
  for (const each of related) marks.delete(each);
  return [...reports];
}

/** The report of the request that an error answers, although it holds nothing of it. */
const answeredBy = (error: unknown): Report[] => (replyIn(error) ? [] : inHand.slice(0, 1));

/** Whether a toast has reported an error. */
export function takeShownMark(error: unknown): boolean {
  const marked = takeMarks(error);
  // Words that the app has written for a failure must not be lost to a toast that never comes.
  const reports = marked.length > 0 ? marked : answeredBy(error).filter(({ mayDecline }) => !mayDecline);
  return reports.some(({ isSilent }) => !isSilent);
}

/** The toasts that report one error. */
export interface OtherReports {
  /** Withdraws them all, and gives their words as `Report` does. */
  withdraw: () => Promise<string | undefined>;
}

/** For a part that shows an error itself. Call it as the error is caught. */
export function takeReports(error: unknown): OtherReports {
  const marked = takeMarks(error);
  const reports = (marked.length > 0 ? marked : answeredBy(error)).filter(({ isSilent }) => !isSilent);
  return {
    withdraw: async () =>
      (await Promise.all(reports.map((report) => report.withdraw?.(error)))).find(Boolean),
  };
}
