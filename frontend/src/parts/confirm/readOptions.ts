import { isValidElement } from 'react';
import { warn } from '../../base/report/warn.ts';
import { isObject } from '../../base/values/isObject.ts';
import type { Choice, Prompt } from './types.ts';

/* Each reader makes what an app passed safe to use. In development it warns of a mistake, naming the `caller`. */

type CommonOptions = Pick<Prompt, 'title' | 'signal'>;

/** Whether a value would show as nothing. */
export const isBlank = (value: unknown): boolean =>
  value == null || typeof value === 'boolean' || (typeof value === 'string' && value.trim() === '');

/** By shape, so that a signal from another frame or a polyfill counts. */
const isSignal = (signal: AbortSignal | undefined): boolean => typeof signal?.addEventListener === 'function';

function warnOfMistakes(caller: string, { title, signal }: Partial<CommonOptions>): void {
  if (isBlank(title)) warn(`${caller} has no title, so it shows a built-in one. Pass { title }.`);
  if (signal != null && !isSignal(signal)) {
    warn(`The signal of ${caller} is not an AbortSignal, so it is ignored. Pass a controller's signal.`);
  } else if (signal?.aborted) {
    warn(
      `The signal of ${caller} is already aborted, so no dialog opens. Make a new controller for each call.`,
    );
  }
}

/** The options, or a title by itself, as options. A blank title becomes `undefined`. */
export function readOptions<Options extends CommonOptions>(
  caller: string,
  input: Options | string,
): Partial<Options> {
  const isOptions = isObject(input) && !isValidElement(input);
  const options = (isOptions ? input : { title: input }) as Partial<Options>;
  if (process.env.NODE_ENV !== 'production') warnOfMistakes(caller, options);

  const { title, signal } = options;
  return {
    ...options,
    title: isBlank(title) ? undefined : title,
    signal: isSignal(signal) ? signal : undefined,
  };
}

/** A tone that the dialog knows. */
export function readTone(caller: string, tone: Choice['tone']): Choice['tone'] {
  if (process.env.NODE_ENV !== 'production' && tone != null && tone !== 'default' && tone !== 'danger') {
    warn(`${caller} does not know the tone "${String(tone)}". Pass "default" or "danger".`);
  }
  return tone === 'danger' ? 'danger' : 'default';
}

/** A choice's work, if it can be called. */
export function readWork(name: string, work: Choice['onChoose']): Choice['onChoose'] {
  if (typeof work === 'function') return work;
  if (process.env.NODE_ENV !== 'production' && work != null) {
    warn(`The ${name} is not a function, so it is ignored. Pass () => save(), not save().`);
  }
  return undefined;
}
