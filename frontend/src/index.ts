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
export { PageTransition, type PageTransitionProps } from './motion/page/PageTransition.tsx';
export { AnimatedModal, type AnimatedModalProps } from './motion/modal/AnimatedModal.tsx';
export { useModalContainer } from './motion/modal/useModalContainer.ts';
export { AnimatedList, type AnimatedListProps } from './motion/list/AnimatedList.tsx';
export {
  defaultTransition,
  listItemVariants,
  modalTransitionVariants,
  pageTransitionVariants,
  reducedMotionTransition,
  springTransition,
  type ListVariant,
  type ModalVariant,
  type PageTransitionVariant,
} from './motion/variants.ts';
export { setMotionPreference, type MotionPreference } from './motion/preference.ts';
export { useReducedMotion } from './motion/useReducedMotion.ts';

// Loading
export { Skeleton, type SkeletonProps } from './loading/Skeleton.tsx';
export type { CardSkeletonProps } from './loading/CardSkeleton.tsx';
export { CameraCardSkeleton } from './loading/CameraCardSkeleton.tsx';
export { EntityCardSkeleton } from './loading/EntityCardSkeleton.tsx';
export { EventCardSkeleton } from './loading/EventCardSkeleton.tsx';
export { StatsCardSkeleton } from './loading/StatsCardSkeleton.tsx';
export { ChartSkeleton, type ChartSkeletonProps } from './loading/ChartSkeleton.tsx';
export { TableRowSkeleton, type TableRowSkeletonProps } from './loading/TableRowSkeleton.tsx';
export { RouteLoadingFallback, type RouteLoadingFallbackProps } from './loading/RouteLoadingFallback.tsx';
export { Loadable, type LoadableProps } from './loading/Loadable.tsx';
export { useDelayedLoading, type DelayedLoadingOptions } from './loading/useDelayedLoading.ts';

// Hooks
export { useTransientState } from './hooks/useTransientState.ts';
export { useNotification, type NotificationState } from './hooks/useNotification.ts';
export { useMessage, type MessageConfig } from './hooks/useMessage.ts';
export { InlineMessage, type InlineMessageProps } from './hooks/InlineMessage.tsx';
export { useToaster } from './hooks/useToaster.tsx';
export type { ToasterEntry, ToasterProps } from './hooks/ToasterList.tsx';
export { useBoundToast, type BoundToastOptions } from './hooks/useBoundToast.tsx';
export { useBreakpoint, type BreakpointName } from './hooks/useBreakpoint.ts';
export { useScroll } from './hooks/useScroll.ts';
export { useFormInput } from './hooks/useFormInput.ts';
export { useUnsavedChangesGuard } from './hooks/useUnsavedChangesGuard.ts';
