import { isValidElement } from 'react';
import type { toast as sonnerToast, ToastT } from 'sonner';
import { watchTest } from '../../base/environment/testHooks.ts';
import { callSafely } from '../../base/report/callSafely.ts';
import { isObject } from '../../base/values/isObject.ts';
import { readMessage } from '../../parts/toast/api/promiseMessage.ts';
import { idOf } from '../../parts/toast/store/normalize.ts';
import { store } from '../../parts/toast/store/sharedStore.ts';
import { create } from './create.ts';

type SonnerPromise<Value> = typeof sonnerToast.promise<Value>;

/** What sonner takes for a failed response, and gives `error` a sentence for. */
function failedStatusOf(value: unknown): number | undefined {
  if (!isObject(value) || !('ok' in value) || !('status' in value)) return undefined;
  return value.ok === false && typeof value.status === 'number' ? value.status : undefined;
}

const resolveMessage = (message: unknown, value: unknown): unknown =>
  typeof message === 'function' ? message(value) : message;

/** `toast.promise` by sonner's rules. Awaiting what it returns neither waits nor throws; its `unwrap()` does both. */
export function promise<Value>(
  work: Parameters<SonnerPromise<Value>>[0],
  data: Parameters<SonnerPromise<Value>>[1] = {},
): ReturnType<SonnerPromise<Value>> {
  const { loading, success, error, description, finally: onFinally, ...options } = data;
  const id = idOf(options.id) ?? store.nextId();
  // If the person started the work, its result answers them however long it takes.
  const isAnswer = store.answers.claim('loading');
  const hasTestEnded = watchTest();
  const hasLoading = readMessage(loading) !== undefined;

  if (hasLoading) {
    const plainDescription = typeof description === 'function' ? undefined : description;
    create(
      { ...options, id, type: 'loading', title: loading, description: plainDescription, promise: work },
      { isAnswer },
    );
  }

  async function showResult(type: ToastT['type'], message: unknown, value: unknown): Promise<void> {
    if (hasTestEnded()) return;
    const content = readMessage(await resolveMessage(message, value));
    if (!content) return;
    const result = { type, description: await resolveMessage(description, value), ...content };
    // The store makes any title or description safe to render, which sonner's type cannot say.
    if (!hasTestEnded()) create({ ...options, ...(result as Partial<ToastT>), id }, { isAnswer });
  }

  function showValue(value: Value): Promise<void> {
    const failedStatus = failedStatusOf(value);
    if (isValidElement(value)) return showResult('default', value, value);
    if (failedStatus !== undefined) return showResult('error', error, `HTTP error! status: ${failedStatus}`);
    return value instanceof Error ? showResult('error', error, value) : showResult('success', success, value);
  }

  function finish(): void {
    if (hasLoading && store.find(id)?.toast.type === 'loading') store.dismiss(id);
    callSafely(onFinally);
  }

  async function follow(): Promise<Value> {
    try {
      const value = await (typeof work === 'function' ? work() : work);
      await showValue(value);
      return value;
    } catch (reason) {
      await showResult('error', error, reason);
      throw reason;
    } finally {
      if (!hasTestEnded()) finish();
    }
  }

  const outcome = follow();
  // A caller who never unwraps it must not get an unhandled rejection.
  outcome.catch(() => {});
  // sonner returns the id as an object. The `id` key lets our `toast.dismiss` read it.
  return Object.assign(id, { id, unwrap: () => outcome });
}
