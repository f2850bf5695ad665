import type { ToastOptions, ToastTransition } from '../types.ts';

// The stylesheet picks the keyframes from `data-state` and `data-transition`, so the entry needs no timer.
const BUILT_IN: ToastTransition = { classes: () => '', duration: [0, 200] };

/** The transition that a toast's option stands for. */
export const transitionOf = (option: ToastOptions['transition']): ToastTransition =>
  (option as ToastTransition | undefined)?.classes ? (option as ToastTransition) : BUILT_IN;
