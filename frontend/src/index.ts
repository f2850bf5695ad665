// Toasts
export { toast } from './toast/api/toast.ts';
export { useToast } from './toast/api/useToast.ts';
export { useToastHistory, useToasts } from './toast/api/useToasts.ts';
export { ToastContext, useToastContext, type ToastContextValue } from './toast/api/ToastContext.ts';
export { ToastProvider } from './toast/provider/ToastProvider.tsx';
export {
  NotificationCenter,
  type NotificationCenterLabels,
  type NotificationCenterProps,
} from './toast/center/NotificationCenter.tsx';
export { CloseButton } from './toast/card/CloseButton.tsx';
export { getIcon } from './toast/card/getIcon.tsx';
export { collapseToast, cssTransition, type CssTransitionOptions } from './toast/card/cssTransition.ts';
export { isValidToastContent } from './toast/store/content.ts';
export { validateToastOptions, type ToastValidation } from './toast/store/validateToastOptions.ts';
export type { ToastApi } from './toast/api/createToastApi.ts';
export type { PromiseToast, PromiseToastOptions } from './toast/api/promise.ts';
export type { UndoableToastOptions } from './toast/api/undoable.ts';
export type { ToastIcons, ToastLabels, ToastProviderProps } from './toast/provider/props.ts';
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
export { announce } from './shared/announce/announce.ts';
export { getErrorMessage } from './errors/getErrorMessage.ts';
export { Icons } from './shared/Icons.tsx';

// Actions
export { confirmDialog } from './confirm/confirmDialog.tsx';
export { alertDialog } from './confirm/alertDialog.ts';
export { chooseDialog } from './confirm/chooseDialog.ts';
export { ConfirmHost } from './confirm/ConfirmHost.tsx';
export type { ConfirmHostProps, ConfirmLabels, ConfirmOptions } from './confirm/types.ts';
export { PendingButton } from './button/PendingButton.tsx';
export type { PendingButtonProps } from './button/props.ts';

// Motion
export { PageTransition, type PageTransitionProps } from './motion/page/PageTransition.tsx';
export { AnimatedModal, type AnimatedModalProps } from './motion/modal/AnimatedModal.tsx';
export { useModalContainer } from './motion/modal/useModalContainer.ts';
export { AnimatedList } from './motion/list/AnimatedList.tsx';
export type { AnimatedListProps } from './motion/list/props.ts';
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
export type { ModalSize, PageVariant } from './motion/namedTypes.ts';
export { setMotionPreference, type MotionPreference } from './motion/preference.ts';
export { useReducedMotion } from './motion/useReducedMotion.ts';

// Toasts that cross a redirect
export { FlashToasts } from './flash/FlashToasts.tsx';

// Loading
export { Skeleton, type SkeletonProps, type SkeletonVariant } from './loading/Skeleton.tsx';
export { Skeletonize, type SkeletonizeProps } from './loading/Skeletonize.tsx';
export type { CardSkeletonProps } from './loading/CardSkeleton.tsx';
export { CameraCardSkeleton } from './loading/CameraCardSkeleton.tsx';
export { EntityCardSkeleton } from './loading/EntityCardSkeleton.tsx';
export { EventCardSkeleton } from './loading/EventCardSkeleton.tsx';
export { StatsCardSkeleton } from './loading/StatsCardSkeleton.tsx';
export { ChartSkeleton, type ChartSkeletonProps } from './loading/ChartSkeleton.tsx';
export { TableRowSkeleton, type TableRowSkeletonProps } from './loading/TableRowSkeleton.tsx';
export { RouteLoadingFallback, type RouteLoadingFallbackProps } from './loading/RouteLoadingFallback.tsx';
export { Loadable, type LoadableProps } from './loading/Loadable.tsx';
export { useDelayedLoading, type DelayedLoadingOptions } from './shared/useDelayedLoading.ts';
export { NavigationProgress, type NavigationProgressProps } from './progress/NavigationProgress.tsx';

// Failures and empty states
export { AsyncBoundary } from './boundary/AsyncBoundary.tsx';
export type { AsyncBoundaryLabels, AsyncBoundaryProps } from './boundary/props.ts';
export { ErrorState, type ErrorStateProps } from './states/ErrorState.tsx';
export type { ErrorStateLabels } from './states/labels.ts';
export { EmptyState, type EmptyStateProps } from './states/EmptyState.tsx';

// Live data
export { ConnectionStatus } from './connection/ConnectionStatus.tsx';
export type { ConnectionStatusLabels, ConnectionStatusProps } from './connection/props.ts';
export { useOnline } from './shared/useOnline.ts';

// Hooks
export { useTransientState } from './hooks/useTransientState.ts';
export { useNotification, type NotificationState } from './hooks/useNotification.ts';
export { useMessage, type MessageConfig } from './messages/useMessage.ts';
export { InlineMessage, type InlineMessageProps } from './messages/InlineMessage.tsx';
export { useToaster } from './messages/useToaster.tsx';
export type { ToasterEntry } from './messages/createToasterStore.ts';
export type { ToasterProps } from './messages/ToasterList.tsx';
export { useBoundToast, type BoundToastOptions } from './hooks/useBoundToast.tsx';
export { useBreakpoint, type BreakpointName } from './hooks/useBreakpoint.ts';
export { useScroll } from './hooks/useScroll.ts';
export { useFormInput } from './hooks/useFormInput.ts';
export { useUnsavedChangesGuard } from './guard/useUnsavedChangesGuard.ts';
