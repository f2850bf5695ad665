import { isRecord, propertiesOf } from '../../../base/values/inspect.ts';

/** The parts of an axios request's config that are used. */
export interface AxiosConfig {
  method?: string;
  baseURL?: string;
  url?: string;
  params?: unknown;
  data?: unknown;
  toast?: boolean;
  cuelightCall?: Call;
}

/** A response or an error as axios made it. */
export interface Answer {
  config: AxiosConfig;
  isAxiosError?: boolean;
  response?: unknown;
  status?: number;
  headers?: Record<string, unknown>;
  data?: unknown;
}

/** Whether axios made a value. An app's data may well have a `config` or a `status`. */
export function isAnswer(value: unknown): value is Answer {
  const { config, isAxiosError, status, headers } = propertiesOf<Answer>(value);
  const isResponse = typeof status === 'number' && isRecord(headers);
  return isRecord(config) && (isAxiosError === true || isResponse);
}

/** An answer, with the body that it had before any interceptor could change it in place. */
export interface Answered {
  answer: Answer;
  untouchedData: unknown;
}

/**
 * One call that the app made, with every try that its interceptors make for it. They try again by sending the failed
 * request's config, so a call is kept in the config and comes back with each try. It is a class because axios copies
 * plain objects, and its fields are private so that a config can still be logged as JSON.
 */
export class Call {
  readonly #firstTry: AxiosConfig;
  #isOver = false;
  #latest: Answered | undefined;

  private constructor(firstTry: AxiosConfig) {
    this.#firstTry = firstTry;
  }

  /** The call that a try belongs to. A config that is sent again after its call has ended begins a new one. */
  static of(config: AxiosConfig): Call {
    const known = config.cuelightCall;
    if (known instanceof Call && !known.#isOver) return known;
    config.cuelightCall = new Call(config);
    return config.cuelightCall;
  }

  /** How the latest try was answered. */
  get latest(): Answered | undefined {
    return this.#latest;
  }

  /** Notes an answer that is passing through the interceptors. An error's own response is nothing new. */
  note(answer: Answer): void {
    const known = this.#latest?.answer;
    if (answer !== known && answer !== known?.response) this.#latest = { answer, untouchedData: answer.data };
  }

  /** Ends one try, and tells whether its outcome is final. A retry's is not while the first try still waits for it. */
  endTry(config: AxiosConfig): boolean {
    if (config === this.#firstTry) this.#isOver = true;
    return this.#isOver;
  }
}
