/** The `keyCode` of a key that an input method has taken. */
const PROCESS_KEY = 229;

/** Whether a key belongs to an input method. Safari ends the composition first, and so does not set `isComposing`. */
export const isComposing = (event: KeyboardEvent): boolean =>
  event.isComposing || event.keyCode === PROCESS_KEY;
