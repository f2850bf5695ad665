// Where the parts meet `cuelight/testing`. `isInstant`, `watchTest` and `withinTest` shrink to nothing in a production
// build. Guard a call of the others as one of `warn` is guarded.
import { BUILD } from './build.ts';
import { isTornDown } from './isTornDown.ts';

interface TestHooks {
  /** What a reset runs. */
  resets: Set<() => void>;
  resetCount: number;
  /** The toasts since the last reset. It is unset until the entry has loaded, so that nothing is kept for nobody. */
  toastLog?: object[];
  /** What `cuelight/lazy` would load, so that it need not wait while all is instant. */
  toastView?: object;
  /** Set while all is instant. It runs some work as the current `act` ends, or else in an `act` of its own. */
  runInAct?: (work: () => void) => void;
}

/** The hooks are on the global object, since a runner may load the testing entry apart from the app's own copy. */
export function testHooks(): TestHooks {
  const page = globalThis as Record<symbol, TestHooks | undefined>;
  return (page[Symbol.for(`cuelight.testing.${BUILD}`)] ??= { resets: new Set(), resetCount: 0 });
}

/** Has each `resetFeedback` run a function, and returns the function that stops. */
export function onReset(reset: () => void): () => void {
  const { resets } = testHooks();
  resets.add(reset);
  return () => resets.delete(reset);
}

/** While all is instant, this runs some work inside an `act`. Otherwise it runs it now. */
export function runInAct(work: () => void): void {
  const run = testHooks().runInAct;
  if (run) run(work);
  else work();
}

/** Whether a test has turned off motion, delays and least times. */
export function isInstant(): boolean {
  return process.env.NODE_ENV !== 'production' && testHooks().runInAct !== undefined;
}

/** Call it as some work starts. The function that it gives says whether the test that started the work has ended. */
/* @__NO_SIDE_EFFECTS__ */
export function watchTest(): () => boolean {
  if (process.env.NODE_ENV === 'production') return () => false;
  const { resetCount } = testHooks();
  return () => isTornDown() || testHooks().resetCount !== resetCount;
}

/** The same outcome, unless the test that is under way has ended by then. In that case it never settles. */
export function withinTest<Value>(work: Promise<Value>): Promise<Value> {
  if (process.env.NODE_ENV === 'production') return work;
  const hasTestEnded = watchTest();
  return new Promise((resolve, reject) => {
    work.then(
      (value) => hasTestEnded() || resolve(value),
      (reason: unknown) => hasTestEnded() || reject(reason),
    );
  });
}
