'use client';
import { useRef, useState } from 'react';
import { withinTest } from '../../base/environment/testHooks.ts';
import { useLatest } from '../../base/react/useLatest.ts';
import { callSafely } from '../../base/report/callSafely.ts';
import { isObject } from '../../base/values/isObject.ts';

/** Runs one action at a time. */
export interface ActionRunner {
  isRunning: boolean;
  /** Like `isRunning`, but also right between a click and the render that follows it. */
  isRunningNow: () => boolean;
  run: (action: () => unknown) => void;
}

const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isObject(value) && 'then' in value && typeof value.then === 'function';

/** Follows the promise that an action returns, and hands its failure to `onError`. */
export function useAction(onError: ((error: unknown) => unknown) | undefined): ActionRunner {
  const [isRunning, setRunning] = useState(false);
  const running = useRef(false);
  const latestOnError = useLatest(onError);

  function fail(error: unknown): void {
    callSafely(latestOnError.current, error);
  }

  function follow(work: PromiseLike<unknown>): void {
    running.current = true;
    setRunning(true);
    void withinTest(Promise.resolve(work))
      .catch(fail)
      .finally(() => {
        running.current = false;
        setRunning(false);
      });
  }

  function run(action: () => unknown): void {
    try {
      const result = action();
      if (isThenable(result)) follow(result);
    } catch (error) {
      fail(error);
    }
  }

  return { isRunning, isRunningNow: () => running.current, run };
}
