import { watchTest } from '../../../base/environment/testHooks.ts';
import { outcomeOfRejection } from '../../../base/errors/outcome.ts';
import { noticeIn } from '../../../base/replies/noticeIn.ts';
import { bodyOf } from '../../../base/replies/readFailure.ts';
import { isRecord } from '../../../base/values/inspect.ts';
import { markAsShown } from '../../../parts/toast/api/shownErrors.ts';
import { logFailure, logSuccess } from '../attempts/attemptLog.ts';
import { nextMoment, type SentRequest } from '../attempts/sentRequest.ts';
import { mayHoldNotice } from '../mayHoldNotice.ts';
import type { HttpToastOptions } from '../options.ts';
import { showNotice } from '../showNotice.ts';
import { Call, isAnswer, type AxiosConfig } from './Call.ts';
import type { RequestObserver, Step } from './observeRequests.ts';

function queryOf(params: unknown): string {
  try {
    return params instanceof URLSearchParams ? String(params) : JSON.stringify(params);
  } catch {
    // JSON cannot hold them, so this request is taken to be like no other.
    return String(nextMoment());
  }
}

function describeRequest(
  config: AxiosConfig | undefined,
  start: Pick<SentRequest, 'started' | 'sentAt'>,
): SentRequest {
  const { method = '', baseURL = '', url = '', params = {}, data } = config ?? {};
  return { method: method.toUpperCase(), url: `${baseURL}${url}?${queryOf(params)}`, body: data, ...start };
}

/** How a call has been judged. */
interface Judgement {
  call: Call | undefined;
  moment: number;
  wasSilent: boolean;
}

/**
 * The values that calls have ended with. One call can hand its value on to another: an interceptor may retry with a
 * config that it built anew, or fail each waiting request with the error of a token refresh.
 */
const judgements = new WeakMap<object, Judgement>();

/** Judges one axios request by how it finally ends, whatever the app's interceptors do on the way. */
export function createRequestObserver(options: HttpToastOptions): RequestObserver {
  const started = nextMoment();
  const sentAt = Date.now();
  const hasTestEnded = watchTest();
  let config: AxiosConfig | undefined;
  let call: Call | undefined;
  /** Set while this request carries an outcome that another call has reported. */
  let handedOn: Judgement | undefined;

  const wasShownByAnotherCall = (): boolean => handedOn !== undefined && !handedOn.wasSilent;

  function onStep({ value }: Step): void {
    const judgement = isRecord(value) ? judgements.get(value) : undefined;
    const endedAnotherCall = judgement !== undefined && judgement.moment > started && judgement.call !== call;
    if (endedAnotherCall) {
      handedOn = judgement;
      const answer = judgement.call?.latest?.answer;
      if (answer) call?.note(answer);
    } else if (isAnswer(value)) {
      config ??= value.config;
      call ??= Call.of(config);
      if (value !== call.latest?.answer) handedOn = undefined;
      call.note(value);
    }
  }

  function reportFailure(thrown: unknown): void {
    const answer = call?.latest?.answer;
    // An interceptor's own error has lost the status. One that turns down a 200 reply has only its own words.
    const source = answer?.isAxiosError ? answer : thrown;
    if ([thrown, source].some((error) => outcomeOfRejection(error).kind !== 'failure')) return;
    const isSilent = config?.toast === false;
    if (wasShownByAnotherCall()) {
      if (!isSilent) markAsShown(thrown);
      return;
    }
    // A silent call has left the toast to this one, but has run `onStatus`.
    const optionsLeft = handedOn ? { ...options, onStatus: undefined } : options;
    logFailure({
      request: describeRequest(config, { started, sentAt }),
      source,
      thrown,
      options: optionsLeft,
      isSilent,
    });
  }

  async function reportSuccess(value: unknown): Promise<void> {
    const { answer, untouchedData } = call?.latest ?? {};
    const response = Number(answer?.status) < 300 ? answer : undefined;
    if (response) logSuccess(describeRequest(config, { started, sentAt }));
    if (config?.toast === false || wasShownByAnotherCall()) return;

    // An interceptor may have unwrapped the response to its data, or put other data in it.
    let notice = isAnswer(value) ? undefined : noticeIn(value, options.successKey);
    if (response && mayHoldNotice((name) => response.headers?.[name])) {
      for (const body of new Set([response.data, untouchedData])) {
        notice ??= noticeIn(await bodyOf({ response, body }), options.successKey);
      }
    }
    if (!hasTestEnded()) showNotice(notice, 'client', options);
  }

  function onEnd(step: Step): unknown {
    if (hasTestEnded()) return;
    onStep(step);
    if (call && config && !call.endTry(config)) return;
    const wasSilent = config?.toast === false && (handedOn?.wasSilent ?? true);
    if (isRecord(step.value)) judgements.set(step.value, { call, moment: nextMoment(), wasSilent });
    return step.isRejected ? reportFailure(step.value) : reportSuccess(step.value);
  }

  return { onStep, onEnd };
}
