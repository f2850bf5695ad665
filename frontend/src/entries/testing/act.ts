import React from 'react';
import { isTornDown } from '../../base/environment/isTornDown.ts';

type ActQueue = (() => null)[] | null;

/** What React 18 and 19 have for `act`, and do not declare. */
interface Undeclared {
  act?: (work: () => void) => unknown;
  unstable_act: (work: () => void) => unknown;
  __CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?: { actQueue?: ActQueue };
  __SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED?: { ReactCurrentActQueue?: { current: ActQueue } };
}

const react = React as unknown as Undeclared;

/** React's `act`, whether or not the test's set-up has declared that it uses one. */
export function act(work: () => void): void {
  const flags = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };
  const before = flags.IS_REACT_ACT_ENVIRONMENT;
  flags.IS_REACT_ACT_ENVIRONMENT = true;
  try {
    (react.act ?? react.unstable_act)(work);
  } finally {
    flags.IS_REACT_ACT_ENVIRONMENT = before;
  }
}

/** What the `act` that is under way will run before it ends. React has no public way to ask, or to add to it. */
function currentActQueue(): ActQueue | undefined {
  return (
    react.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE?.actQueue ??
    react.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED?.ReactCurrentActQueue?.current
  );
}

/**
 * Runs some work as the current `act` ends, or else in an `act` of its own. It never runs it at once, since the caller
 * may be a render or an effect. Should React rename its queue, an `act` that is awaited still sees the work done.
 */
export function runInAct(work: () => void): void {
  const queue = currentActQueue();
  if (queue) {
    queue.push(() => {
      work();
      return null;
    });
  } else {
    // A promise, because fake timers may hold back `queueMicrotask`.
    void Promise.resolve().then(() => isTornDown() || act(work));
  }
}
