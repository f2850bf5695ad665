import type { MouseEvent } from 'react';

/**
 * happy-dom submits or resets a form only for a click on the button itself. A test that finds ours by its text clicks
 * the label inside, where a plain button has no element. So this does what a browser would. It is for no production build.
 */
export function finishClickInHappyDom(event: MouseEvent<HTMLButtonElement>): void {
  const { target, currentTarget: button } = event;
  const isMissed = 'happyDOM' in globalThis && target !== button && !event.isDefaultPrevented();
  if (!isMissed || !button.form || button.type === 'button') return;
  // A later happy-dom may act on the click as well.
  event.preventDefault();
  if (button.type === 'reset') button.form.reset();
  else button.form.requestSubmit(button);
}
