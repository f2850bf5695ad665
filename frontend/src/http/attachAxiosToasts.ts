import type {} from 'axios';
import { callSafely } from '../shared/callSafely.ts';
import { reportAttempt } from './attempts.ts';
import { mayHoldNotice } from './mayHoldNotice.ts';
import type { HttpToastOptions } from './options.ts';
import { bodyOf, type ClientReply } from './readFailure.ts';
import { showNotice } from './showNotice.ts';

declare module 'axios' {
  interface AxiosRequestConfig {
    /** False shows no toast for this request. */
    toast?: boolean;
  }
}

/** The part of an axios instance that is used. */
interface AxiosLike {
  interceptors: {
    response: {
      use(
        onFulfilled: <Reply>(reply: Reply) => Reply,
        onRejected: (error: unknown) => Promise<never>,
      ): number;
      eject(id: number): void;
    };
  };
}

interface Configured {
  config?: { toast?: boolean; method?: string; url?: string };
}

/** Shows an axios instance's failures and notices as toasts, and returns the function that stops it. */
export function attachAxiosToasts(instance: AxiosLike, options: HttpToastOptions = {}): () => void {
  const interceptors = instance?.interceptors?.response;
  if (!interceptors) {
    throw new TypeError(
      'attachAxiosToasts needs an axios instance. Pass axios itself, or the result of axios.create().',
    );
  }

  async function inspectReply(value: unknown): Promise<void> {
    const reply = Object(value) as ClientReply & Configured;
    // An earlier interceptor may have unwrapped the reply to its data.
    if (!reply.config) return showNotice(value, 'client', options);
    if (
      reply.config.toast !== false &&
      reply.status < 300 &&
      mayHoldNotice((name) => reply.headers?.[name])
    ) {
      showNotice(await bodyOf(reply), 'client', options);
    }
  }

  function inspectError(error: unknown): void {
    const { config } = Object(error) as Configured;
    reportAttempt(`${config?.method} ${config?.url}`, error, options, config?.toast === false);
  }

  const id = interceptors.use(
    (reply) => {
      callSafely(inspectReply, reply);
      return reply;
    },
    (error) => {
      callSafely(inspectError, error);
      return Promise.reject(error);
    },
  );
  return () => interceptors.eject(id);
}
