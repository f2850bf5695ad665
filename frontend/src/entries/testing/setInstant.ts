import { runInAct } from './act.ts';
import { hooksForTests } from './hooksForTests.ts';

/**
 * Makes toasts, dialogs and loading states come and go within the `act` that caused them, with no motion, delay or least
 * time. A toast's own duration still runs. It holds until it is called again, whatever is reset meanwhile.
 */
export function setInstant(isInstant: boolean): void {
  if (typeof isInstant !== 'boolean')
    throw new TypeError('setInstant needs true or false, as in setInstant(true).');
  hooksForTests().runInAct = isInstant ? runInAct : undefined;
}
