// Where the parts meet `cuelight/testing`. In a production build each function here does nothing, and shrinks to that.
import { isTornDown } from './isTornDown.ts';

/** The testing entry and the parts may be in different bundles, or of different versions, so these fields cannot change. */
export interface TestHooks {
  /** What a reset runs. */
  resets: Set<() => void>;
  resetCount: number;
  /** Is told of each toast, once the entry has loaded. `isRerun` marks StrictMode's second run of an effect. */
  onToast?: (toast: { type: string; title: unknown; description?: unknown }, isRerun: boolean) => void;
  /** Set while all is instant. It runs some work before the current `act` ends, or else in an `act` of its own. */
  runInAct?: (work: () => void) => void;
}

const HOOKS: unique symbol = /* @__PURE__ */ Symbol.for('cuelight.testing');

/** The hooks, which every copy of cuelight shares. Guard each call as one of `warn` is guarded. */
export function testHooks(): TestHooks {
  const page: typeof globalThis & { [HOOKS]?: TestHooks } = globalThis;
  return (page[HOOKS] ??= { resets: new Set(), resetCount: 0 });
}

/** Has each `resetFeedback` run a function, and returns the function that stops. Guard each call as one of `warn` is guarded. */
export function onReset(reset: () => void): () => void {
  const { resets } = testHooks();
  resets.add(reset);
  return () => resets.delete(reset);
}

/** Whether a test has turned off motion, delays and least times. */
export function isInstant(): boolean {
  return process.env.NODE_ENV !== 'production' && testHooks().runInAct !== undefined;
}

/** Call it as some work starts. The function that it gives says whether the test that started the work has ended. */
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
