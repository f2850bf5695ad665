import { startTimeout } from '../time/timeouts.ts';

/**
 * The steps of a page's exit in a view transition. The browser takes a picture of the old page, React swaps the pages,
 * and then the picture plays the exit. The step is kept on the root element, where the stylesheet can read it.
 */
export type ExitStep = 'capturing' | 'swapped' | 'playing';

const ATTRIBUTE = 'data-cue-exit';
const RETRY_MS = 10;

/** Records the step, or with undefined that no exit is under way. */
export function setExitStep(step: ExitStep | undefined): void {
  if (step) document.documentElement.setAttribute(ATTRIBUTE, step);
  else document.documentElement.removeAttribute(ATTRIBUTE);
}

/** Whether an exit is being prepared, and has yet to play. */
export function isPreparingExit(): boolean {
  const step = globalThis.document?.documentElement.getAttribute(ATTRIBUTE);
  return step === 'capturing' || step === 'swapped';
}

/** Runs an action now, or once a page's exit has begun to play. A `flushSync` before then would make React drop it. */
export function afterPageCapture(action: () => void): void {
  if (isPreparingExit()) startTimeout(() => afterPageCapture(action), RETRY_MS);
  else action();
}
