// Toasts
export { toast } from './toast/toast.ts';
export { useToast } from './toast/useToast.ts';
export { useToastHistory, useToasts } from './toast/useToasts.ts';
export { ToastContext, useToastContext, type ToastContextValue } from './toast/ToastContext.ts';
export { ToastProvider } from './toast/view/ToastProvider.tsx';
export {
  NotificationCenter,
  type NotificationCenterLabels,
  type NotificationCenterProps,
} from './toast/NotificationCenter.tsx';
export { CloseButton } from './toast/view/CloseButton.tsx';
export { getIcon } from './toast/view/getIcon.tsx';
export { collapseToast, cssTransition, type CssTransitionOptions } from './toast/view/cssTransition.ts';
export { isValidToastContent } from './toast/store/content.ts';
export { validateToastOptions, type ToastValidation } from './toast/store/validateToastOptions.ts';
export type { ToastApi } from './toast/createToastApi.ts';
export type { PromiseToast, PromiseToastOptions } from './toast/store/promise.ts';
export type { UndoableToastOptions } from './toast/undoable.ts';
export type { ToastIcons, ToastLabels, ToastProviderProps } from './toast/view/props.ts';
export type {
  CloseButtonProps,
  Toast,
  ToastAction,
  ToastClassNames,
  ToastCloseReason,
  ToastHistoryEntry,
  ToastId,
  ToastOptions,
  ToastPosition,
  ToastTransition,
  ToastType,
  ToastUpdate,
} from './toast/types.ts';
export { getErrorMessage } from './shared/getErrorMessage.ts';
export { Icons } from './shared/Icons.tsx';

// Motion
export { setMotionPreference, type MotionPreference } from './motion/preference.ts';
export { useReducedMotion } from './motion/useReducedMotion.ts';

// Loading

// Hooks
