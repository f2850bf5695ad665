/** Matches an element that React has let go of, and that is playing its exit. */
export const PICTURE = '[data-cue-picture]';
