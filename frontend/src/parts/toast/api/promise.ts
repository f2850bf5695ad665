import type { ReactNode } from 'react';
import { watchTest } from '../../../base/environment/testHooks.ts';
import { outcomeOfRejection, outcomeOfValue, type Outcome } from '../../../base/errors/outcome.ts';
import { callSafely } from '../../../base/report/callSafely.ts';
import { warn } from '../../../base/report/warn.ts';
import { isElement } from '../store/content.ts';
import type { ToastStore } from '../store/createToastStore.ts';
import type { ToastId, ToastOptions, ToastType } from '../types.ts';
import { readMessage, type PromiseToastContent } from './promiseMessage.ts';
import { markAsShown, takeReports, type OtherReports } from './shownErrors.ts';
import { startPendingToast } from './startPendingToast.ts';

/** What to show for one outcome, or a function that gives it. */
export type PromiseToastOutcome<Value> =
  PromiseToastContent | ((value: Value) => PromiseToastContent | Promise<PromiseToastContent>);

// A rejection can be anything, and code written for sonner reads `error.message` without a cast.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Rejection = any;

/** Options of `toast.promise`. */
export interface PromiseToastOptions<Value> extends Omit<ToastOptions, 'description'> {
  /** Shown while it is pending. Without it, only the outcome shows. */
  loading?: Exclude<PromiseToastContent, void>;
  /** Shown when it resolves. */
  success?: PromiseToastOutcome<Value>;
  /** Shown when it rejects, or resolves to an `Error` or to a `Response` that is not ok. */
  error?: PromiseToastOutcome<Rejection>;
  /** Shown as a warning after an abort. */
  aborted?: PromiseToastOutcome<unknown>;
  /** A second line, or a function of the value or the error that gives one. */
  description?: ReactNode | ((outcome: Rejection) => ReactNode | Promise<ReactNode>);
  /** Ends the toast when it aborts. Pass the same signal to the work itself. */
  signal?: AbortSignal;
  /** Runs on an abort, with its reason. */
  onAbort?: (reason: unknown) => unknown;
  /** Runs once the outcome has been shown. */
  finally?: () => unknown;
}

/** The original value or rejection, which also stands for its toast. */
export interface PromiseToast<Value> extends Promise<Value> {
  /** The toast's id. */
  id: ToastId;
  /** The same promise, as in sonner. */
  unwrap: () => Promise<Value>;
}

/** Shows one toast that turns from loading into the outcome of some work. */
export function showPromise<Value>(
  store: ToastStore,
  work: PromiseLike<Value> | (() => PromiseLike<Value> | Value),
  given?: PromiseToastOptions<Value>,
): PromiseToast<Value> {
  const {
    loading,
    success,
    error,
    aborted,
    description,
    signal,
    onAbort,
    finally: onFinally,
    ...rest
  } = given ?? {};
  const options = { ...rest, description: typeof description === 'function' ? undefined : description };
  const pending = startPendingToast(store, options, readMessage(loading));
  const hasTestEnded = watchTest();
  let isSettled = false;
  /** The bridges' toasts for the work's failure, which give way to this one. */
  let otherReports: OtherReports | undefined;

  async function showMessage(type: ToastType, message: unknown, value: unknown): Promise<void> {
    // Only a promise is awaited, so that a plain message shows before the caller's own `await` returns.
    const result = typeof message === 'function' ? message(value) : message;
    const content = readMessage(result instanceof Promise ? await result : result);
    const described = typeof description === 'function' ? { description: await description(value) } : {};
    if (process.env.NODE_ENV !== 'production' && hasTestEnded()) return;
    if (content) void otherReports?.withdraw();
    pending.end(content && { type, ...described, ...content });
  }

  function showOutcome({ kind, value }: Outcome): Promise<void> {
    if (kind === 'failure') return showMessage('error', error, value);
    if (kind === 'cancelled') return showMessage('warning', aborted, value);
    // As in sonner, an element that the work resolves to is its own message.
    return showMessage('success', success ?? (isElement(value) ? value : undefined), value);
  }

  /** A message function threw. Whatever else happens, the spinner must not stay. */
  async function recover(outcome: Outcome, thrown: unknown): Promise<void> {
    if (process.env.NODE_ENV !== 'production' && hasTestEnded()) return;
    // A redirect has no value for `success` to read, and is no reason to report a failure.
    if (outcome.hasNoValue) return pending.end(undefined);
    if (process.env.NODE_ENV !== 'production') warn('A message function of toast.promise threw:', thrown);
    const failure = outcome.kind === 'failure' ? outcome.value : thrown;
    try {
      await showMessage('error', error ?? failure, failure);
    } catch {
      pending.end({ type: 'error', title: failure });
    }
  }

  function settle(outcome: Outcome): void {
    if (process.env.NODE_ENV !== 'production' && hasTestEnded()) return;
    if (isSettled || pending.isTakenOver()) return;
    isSettled = true;
    signal?.removeEventListener('abort', onSignal);
    if (outcome.kind === 'cancelled') callSafely(onAbort, outcome.value);
    if (outcome.kind === 'failure' && error) {
      otherReports = takeReports(outcome.value);
      markAsShown(outcome.value);
    }
    void showOutcome(outcome)
      .catch((thrown: unknown) => recover(outcome, thrown))
      .finally(() => {
        if (process.env.NODE_ENV !== 'production' && hasTestEnded()) return;
        return callSafely(onFinally);
      });
  }

  const onSignal = (): void => settle({ kind: 'cancelled', value: signal?.reason });
  // Inside the constructor, a function that throws at once becomes a rejection.
  const promise = new Promise<Value>((resolve) => resolve(typeof work === 'function' ? work() : work));

  // These handlers also mark a rejection as handled, so the caller may ignore the promise.
  promise.then(
    (value) => settle(outcomeOfValue(value)),
    (reason: unknown) => settle(outcomeOfRejection(reason, signal)),
  );
  if (signal?.aborted) onSignal();
  else signal?.addEventListener('abort', onSignal);

  return Object.assign(promise, { id: pending.id, unwrap: () => promise });
}
