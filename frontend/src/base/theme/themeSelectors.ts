/** Matches an element that asks for the dark theme. */
export const DARK = '.dark,[data-theme=dark]';

/** Matches an element that asks for either theme. */
export const THEMED = '.dark,[data-theme=dark],.light,[data-theme=light]';
