import type { ReactNode } from 'react';
import { outcomeOfRejection, outcomeOfValue, type Outcome } from '../../errors/outcome.ts';
import { callSafely } from '../../shared/callSafely.ts';
import { warn } from '../../shared/warn.ts';
import type { ToastCloseReason, ToastId, ToastOptions, ToastType, ToastUpdate } from '../types.ts';
import { isElement } from '../store/content.ts';
import type { ToastStore } from '../store/createToastStore.ts';
import { isStrictModeReplay } from '../store/development.ts';
import { idOf, type ToastInput } from '../store/normalize.ts';

/** A title, or a title (`message`, in sonner) with options. Nothing closes the toast. */
export type PromiseToastContent = ReactNode | (ToastUpdate & { message?: ReactNode }) | void;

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

function toInput(content: unknown): ToastInput {
  const { message, ...options } = Object(content) as ToastInput & { message?: unknown };
  const hasOptions = content?.constructor === Object && !isElement(content);
  return hasOptions ? { title: message ?? content, ...options } : { title: content };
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
    ...options
  } = given ?? {};
  const describes = typeof description === 'function';
  const base: ToastInput = { ...options, description: describes ? undefined : description };
  let ended: ToastCloseReason | 'replaced' | undefined;
  let settled = false;

  const id =
    loading == null
      ? (idOf(options.id) ?? store.nextId())
      : store.show({ ...base, ...toInput(loading), type: 'loading' }, (reason) => {
          ended = reason ?? 'replaced';
          // StrictMode's second run has taken the toast over, and will report the outcome.
          if (process.env.NODE_ENV !== 'production' && !reason && isStrictModeReplay()) settled = true;
        });

  async function present(type: ToastType, outcome: unknown, value: unknown): Promise<void> {
    let content = typeof outcome === 'function' ? outcome(value) : outcome;
    if (content instanceof Promise) content = await content;
    const input: ToastInput = { ...base, delay: 0, type, id };
    if (describes) input.description = await description(value);

    if (content == null || content === false) {
      if (!ended && loading != null) store.dismiss(store.find(id));
    } else if (!ended || ended === 'limit' || type === 'error') {
      if (ended) {
        // This is a second toast: the callbacks have had their turn, and the id may be another's by now.
        for (const key in input) if (/^on(?!Click)/.test(key)) delete input[key as keyof ToastInput];
        if (store.find(id)) input.id = undefined;
      }
      store.show({ ...input, ...toInput(content), id: input.id });
    }
  }

  function settle(type: ToastType, outcome: unknown, value: unknown): void {
    if (settled) return;
    settled = true;
    signal?.removeEventListener('abort', abortBySignal);
    if (type === 'warning') callSafely(onAbort, value);
    present(type, outcome, value)
      .catch((thrown: unknown) => {
        if (process.env.NODE_ENV !== 'production') warn('A message function of toast.promise threw:', thrown);
        const failure = type === 'error' ? value : thrown;
        return present('error', error ?? failure, failure).catch(() => {
          if (!ended) store.show({ ...base, id, type: 'error', title: failure });
        });
      })
      .finally(() => callSafely(onFinally));
  }

  const abortBySignal = (): void => settle('warning', aborted, signal?.reason);
  const promise = new Promise<Value>((resolve) => resolve(typeof work === 'function' ? work() : work));

  // These handlers also mark a rejection as handled, so the caller may ignore the promise.
  promise.then(
    (value) => report(outcomeOfValue(value)),
    (reason) => report(outcomeOfRejection(reason)),
  );

  function report({ kind, value }: Outcome): void {
    if (kind === 'failure') settle('error', error, value);
    else if (kind === 'cancelled') settle('warning', aborted, value);
    else settle('success', success ?? (isElement(value) ? value : null), value);
  }
  if (signal?.aborted) abortBySignal();
  else signal?.addEventListener('abort', abortBySignal);

  return Object.assign(promise, { id, unwrap: () => promise });
}
