/** Enough of a request to tell when it is sent again. */
export interface SentRequest {
  /** In capitals. */
  method: string;
  /** With its query string. */
  url: string;
  /** Compared with `===`, so two bodies that are not text are the same only if they are one object. */
  body: unknown;
  /** The moment at which it began. */
  started: number;
  /** The same by `Date.now()`, which is the clock that TanStack Query uses. */
  sentAt: number;
}

let moments = 0;

/** A number that is higher on each call. It puts events in order, which a browser's coarse clock cannot. */
export const nextMoment = (): number => ++moments;

/** Whether two requests have the same method and address. */
export const haveSameTarget = (one: SentRequest, other: SentRequest): boolean =>
  one.method === other.method && one.url === other.url;

/** Whether a request only asks for something, and changes nothing. */
export const isRead = ({ method }: SentRequest): boolean => method === 'GET' || method === 'HEAD';
