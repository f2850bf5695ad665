// Toasts
export { getErrorMessage } from './shared/getErrorMessage.ts';
export { Icons } from './shared/Icons.tsx';

// Motion
export { setMotionPreference, type MotionPreference } from './motion/preference.ts';
export { useReducedMotion } from './motion/useReducedMotion.ts';

// Loading

// Hooks
