import { isRecord, isResponse, propertiesOf } from '../values/inspect.ts';

/** A client's own response object: a `Response`, or one that holds the body too. */
export interface ClientResponse {
  status?: unknown;
  headers?: unknown;
  data?: unknown;
  errors?: unknown;
  body?: unknown;
}

/** Every property that some client below puts on an error or a result. Any of them may be missing. */
export interface ClientError {
  name?: string;
  message?: string;
  stack?: unknown;
  code?: unknown;
  status?: unknown;
  originalStatus?: number;
  response?: ClientResponse;
  request?: { query?: unknown };
  config?: { signal?: AbortSignal };
  options?: { signal?: AbortSignal };
  meta?: { response?: ClientResponse };
  shape?: { code?: unknown; data?: { httpStatus?: unknown } };
  data?: unknown;
  bodyText?: string;
  info?: unknown;
  error?: unknown;
  cause?: unknown;
  context?: unknown;
  isError?: boolean;
  __isAuthError?: boolean;
}

/** What the server answered, as far as an error has kept it. */
export interface Reply {
  /** Given only where it differs from the response's, or there is no response. */
  status?: unknown;
  /** The body as the client took it: parsed, text or bytes. Undefined if it is still in the response. */
  body?: unknown;
  response?: ClientResponse;
}

interface Client {
  /** The reply that one of this client's errors holds. */
  replyIn?: (error: ClientError) => Reply | undefined;
  /** Whether an error is this client's way to say that the request was called off. */
  isAbort?: (error: ClientError) => boolean;
  /** Whether a value that this client resolved with stands for a failure. */
  isFailedResult?: (result: ClientError) => boolean;
  /** Matches the messages that the client writes for developers. Some quote the request. */
  boilerplate?: RegExp;
}

/** Whether a signal was aborted on purpose. One that ran out of time is a failure. */
export const wasCalledOff = (signal: AbortSignal | undefined): boolean =>
  signal?.aborted === true && propertiesOf<Error>(signal.reason).name !== 'TimeoutError';

const isFailingStatus = (status: unknown): boolean => typeof status === 'number' && status >= 400;

/** Its `response.data` is the part of the query that worked, which is never the message. */
const graphqlRequest: Client = {
  replyIn: ({ request, response }) => {
    if (response?.errors) return { response, body: { errors: response.errors } };
    if (request?.query && typeof response?.status === 'number') return { response, body: response.body };
  },
};

/** A batch has one response, and a status for each call in it. */
const trpc: Client = {
  replyIn: ({ shape, meta }) => {
    if (typeof shape?.code !== 'number') return undefined;
    return { status: shape.data?.httpStatus, body: shape, response: meta?.response };
  },
  boilerplate: /^Unable to transform response/,
};

const apollo: Client = {
  replyIn: ({ bodyText, response }) => {
    if (bodyText !== undefined && response) return { response, body: bodyText };
  },
  boilerplate: /^Response not successful/,
};

/** The `context` is the response, or whatever fetch threw, and `errorChain` follows it. */
const supabaseFunctions: Client = {
  isAbort: ({ name, context }) => name === 'FunctionsFetchError' && typeof context === 'string',
  isFailedResult: ({ data, error }) => data === null && error instanceof Error,
  boilerplate: /^Edge Function returned|to the Edge Function$/,
};

/**
 * It replaces what fetch threw with an error of its own, so only the message shows an abort. That is the browser's
 * "…was aborted", or the text given to `abort('user left')` as JSON, which begins with a quote.
 */
const supabaseAuth: Client = {
  isAbort: ({ __isAuthError, message = '' }) => !!__isAuthError && /abort|^"/.test(message),
  isFailedResult: ({ error }) => !!propertiesOf<ClientError>(error).__isAuthError,
};

/** The status is 0 when no reply came. */
const supabaseDatabase: Client = {
  replyIn: (result) => {
    const { data, error, status, code } = result;
    if (data === null && isRecord(error) && isFailingStatus(status)) return { status, body: error };
    // An error thrown without its result has lost the status. These codes mean that the token was refused.
    if (code === 'PGRST301' || code === 'PGRST303') return { status: 401, body: result };
  },
  isAbort: ({ message = '' }) => /^AbortError:|^FetchError: undefined$/.test(message),
  isFailedResult: ({ data, error, status }) =>
    data === null && isRecord(error) && (status === 0 || isFailingStatus(status)),
};

/** Its `error` is the body. Supabase functions give a like result, with an `Error` there. */
const openApiFetch: Client = {
  replyIn: ({ error, response }) => {
    if (error && !(error instanceof Error) && isResponse(response)) return { response, body: error };
  },
  isFailedResult: (result) => 'error' in result && isResponse(result.response) && !result.response.ok,
};

/** ky 1 leaves the body in the response. Both put the request's address in their messages. */
const kyAndOfetch: Client = {
  replyIn: ({ response, data }) => {
    if (isResponse(response)) return { response, body: data };
  },
  isAbort: ({ options }) => wasCalledOff(options?.signal),
  boilerplate: /: [A-Z]+ https?:|^\[[A-Z]+\] "/,
};

/** It reports a signal that ran out of time as cancelled, and a browser's own abort with a time-out's code. */
const axios: Client = {
  replyIn: ({ response }) => {
    if (typeof response?.status === 'number') return { response, body: response.data };
  },
  isAbort: ({ code, config, message }) => {
    if (code === 'ERR_CANCELED') return !config?.signal?.aborted || wasCalledOff(config.signal);
    return code === 'ECONNABORTED' && message === 'Request aborted';
  },
  boilerplate: /^Request failed with status code|^canceled$/,
};

/** Whether a value is one of the errors that RTK Query gives a mutation. */
function isRtkError(value: unknown): boolean {
  const error = propertiesOf<ClientError>(value);
  const { status, data, name, message, stack } = error;
  // A base query built on axios sets the status to undefined when no reply came.
  const hasUnsetStatus = 'status' in error && status === undefined;
  const isFromRequest = (isFailingStatus(status) || hasUnsetStatus) && data !== undefined;
  const isNoReply = String(status).endsWith('_ERROR') || name === 'AbortError';
  // What a `queryFn` throws is copied into a plain object.
  const isCopyOfError = typeof stack === 'string' && typeof message === 'string' && !(value instanceof Error);
  return isFromRequest || isNoReply || isCopyOfError;
}

/** A body that is not JSON moves the status to `originalStatus`. */
const rtkQuery: Client = {
  replyIn: ({ status, originalStatus, data, message, error }) => {
    if (isFailingStatus(originalStatus)) return { status: originalStatus, body: data };
    if (isFailingStatus(status) && data !== undefined && !message && !error) return { status, body: data };
  },
  isFailedResult: (result) => {
    // A query's result says so. A mutation's holds only an error.
    if (result.status === 'rejected') return !!result.isError;
    return isRtkError(result.error) && Object.keys(result).length === 1;
  },
};

/**
 * The fetcher in SWR's manual copies the body to its error's `info`. That is no entry below, because an error with a
 * reply is taken to hold its request, and the bridges would no longer know this one for the answer to theirs.
 */
export const bodyCopiedTo = (error: unknown): unknown => propertiesOf<ClientError>(error).info;

const tanStackQuery: Client = { isAbort: ({ message }) => message === 'CancelledError' };

/**
 * What is known about each client. To support another, add an entry. The first entry to find a reply wins. An app's own
 * data passes through here too, so an entry must look at more than one key's name.
 */
export const CLIENTS: Client[] = [
  graphqlRequest,
  trpc,
  apollo,
  supabaseFunctions,
  supabaseAuth,
  supabaseDatabase,
  openApiFetch,
  kyAndOfetch,
  axios,
  rtkQuery,
  tanStackQuery,
];
