import { callSafely } from '../../../base/report/callSafely.ts';

type OnFulfilled = <Reply>(reply: Reply) => Reply;
type OnRejected = (error: unknown) => Promise<never>;

interface Interceptor {
  fulfilled: OnFulfilled;
  rejected: OnRejected;
}

/** The response interceptors of an axios instance. */
export interface Interceptors {
  use(onFulfilled: OnFulfilled, onRejected: OnRejected): number;
  eject(id: number): void;
}

/** axios calls `forEach` as each request starts, to collect the interceptors that the request will pass through. */
interface ListedInterceptors extends Interceptors {
  forEach(collect: (interceptor: Interceptor) => void): void;
}

/** What a request's promise holds at one point in its chain of interceptors. */
export interface Step {
  isRejected: boolean;
  value: unknown;
}

/** Follows one request. It can change nothing. */
export interface RequestObserver {
  /** Runs before each of the app's interceptors. */
  onStep: (step: Step) => void;
  /** Runs after the last, with what the caller gets. */
  onEnd: (step: Step) => unknown;
}

function passThrough(observe: (step: Step) => unknown): Interceptor {
  return {
    fulfilled(value) {
      callSafely(observe, { isRejected: false, value });
      return value;
    },
    rejected(value) {
      callSafely(observe, { isRejected: true, value });
      return Promise.reject(value);
    },
  };
}

const isListed = (interceptors: Interceptors): interceptors is ListedInterceptors =>
  'forEach' in interceptors;

/**
 * Gives each request an observer, and returns the function that stops. An interceptor added with `use` would not do.
 * One added after it could still retry the request, and one added before it could hide the status and the config.
 */
export function observeRequests(
  interceptors: Interceptors,
  createObserver: () => RequestObserver,
): () => void {
  if (!isListed(interceptors)) {
    // A client or a mock that only imitates axios.
    const { fulfilled, rejected } = passThrough((step) => createObserver().onEnd(step));
    const id = interceptors.use(fulfilled, rejected);
    return () => interceptors.eject(id);
  }

  const listOthers = interceptors.forEach;
  let isStopped = false;
  const listWithObserver: ListedInterceptors['forEach'] = (collect) => {
    if (isStopped) return listOthers.call(interceptors, collect);
    const { onStep, onEnd } = createObserver();
    listOthers.call(interceptors, (interceptor) => {
      collect(passThrough(onStep));
      collect(interceptor);
    });
    collect(passThrough(onEnd));
  };
  interceptors.forEach = listWithObserver;

  return () => {
    isStopped = true;
    // If something has wrapped ours since, ours stays beneath it and does nothing.
    if (interceptors.forEach === listWithObserver) interceptors.forEach = listOthers;
  };
}
