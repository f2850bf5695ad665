export { resetFeedback } from './resetFeedback.ts';
export { setInstant } from './setInstant.ts';
export { toastLog } from './toastLog.ts';
