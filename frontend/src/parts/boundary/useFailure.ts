'use client';
import { startTransition, useInsertionEffect, useState } from 'react';
import { watchPath } from '../../base/address/watchPath.ts';
import { getErrorMessage } from '../../base/errors/getErrorMessage.ts';
import { useTimeout } from '../../base/time/useTimeout.ts';

/** A caught value. It is wrapped, since `undefined` can be thrown too. */
export interface Failure {
  error: unknown;
}

interface State {
  /** How many times the children have been rendered afresh. */
  attempt: number;
  failure?: Failure;
  resetKeys: readonly unknown[];
  /** How many of the attempts have looked for a new page, since the path last changed. */
  looks: number;
}

interface FailureControls extends Pick<State, 'attempt' | 'failure'> {
  /** Records what the children threw, and says whether that is a new failure. */
  fail: (error: unknown) => boolean;
  /** Records that the children have mounted. */
  succeed: () => void;
  /** Takes the error view away and renders the children again, unless this failure is over already. */
  clear: (failure: Failure) => void;
}

const FIRST_WAIT_MS = 50;
/** Each wait is twice the last, so the looks end after about 13 seconds. */
const MAX_LOOKS = 9;

const isSameList = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((key, index) => Object.is(key, b[index]));

const cleared = (state: State): State =>
  state.failure ? { ...state, attempt: state.attempt + 1, failure: undefined, looks: 0 } : state;

/**
 * Holds a boundary's failure, and ends it when a key or the path changes.
 *
 * A router may change the address well before it changes the page: TanStack Router while its loaders run, and any router
 * on Back. Until then the children are still the old page, and nothing tells a boundary when they no longer are. So
 * after a change of path it looks a few times, by rendering them while the error view stays. If they throw the same
 * again, nothing on screen changes.
 */
export function useFailure(resetKeys: readonly unknown[]): FailureControls {
  const [state, setState] = useState<State>({ attempt: 0, resetKeys, looks: 0 });
  const { attempt, failure, looks } = state;
  if (!isSameList(state.resetKeys, resetKeys)) setState({ ...cleared(state), resetKeys });

  function look(count: number): void {
    // Routers render in a transition. This joins it, so that the first look is usually at the new page.
    startTransition(() =>
      setState((now) => (now.failure ? { ...now, attempt: now.attempt + 1, looks: count } : now)),
    );
  }

  // Unlike other effects, this kind goes on while Next keeps the page hidden in an Activity.
  useInsertionEffect(() => failure && watchPath(() => look(1)), [failure]);
  const isLooking = looks > 0 && looks < MAX_LOOKS;
  useTimeout(isLooking && attempt, FIRST_WAIT_MS * 2 ** (looks - 1), () => look(looks + 1));

  return {
    attempt,
    failure,
    fail(error) {
      const isNew = !failure || getErrorMessage(error) !== getErrorMessage(failure.error);
      if (isNew) setState((now) => ({ ...now, failure: { error }, looks: 0 }));
      return isNew;
    },
    succeed() {
      if (failure) setState((now) => ({ ...now, failure: undefined, looks: 0 }));
    },
    clear: (over) => setState((now) => (now.failure === over ? cleared(now) : now)),
  };
}
