// Toasts
export { toast } from '../../parts/toast/api/toast.ts';
export { useToast } from '../../parts/toast/api/useToast.ts';
export { useToastHistory, useToasts } from '../../parts/toast/api/useToasts.ts';
export { ToastContext, useToastContext, type ToastContextValue } from '../../parts/toast/api/ToastContext.ts';
export { ToastProvider } from '../../parts/toast/provider/ToastProvider.tsx';
export {
  NotificationCenter,
  type NotificationCenterLabels,
  type NotificationCenterProps,
} from '../../parts/toast/center/NotificationCenter.tsx';
export { CloseButton } from '../../parts/toast/card/CloseButton.tsx';
export { getIcon } from '../../parts/toast/card/getIcon.tsx';
export {
  collapseToast,
  cssTransition,
  type CssTransitionOptions,
} from '../../parts/toast/card/cssTransition.ts';
export { isValidToastContent } from '../../parts/toast/store/content.ts';
export { validateToastOptions, type ToastValidation } from '../../parts/toast/store/validateToastOptions.ts';
export type { ToastApi } from '../../parts/toast/api/createToastApi.ts';
export type { PromiseToast, PromiseToastOptions } from '../../parts/toast/api/promise.ts';
export type { UndoableToastOptions } from '../../parts/toast/api/undoable.ts';
export type { ToastIcons, ToastLabels, ToastProviderProps } from '../../parts/toast/provider/props.ts';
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
} from '../../parts/toast/types.ts';
export { announce } from '../../parts/announce/announce.ts';
export { getErrorMessage } from '../../base/errors/getErrorMessage.ts';
export { Icons } from '../../parts/icons/Icons.tsx';

// Actions
export { confirmDialog } from '../../parts/confirm/confirmDialog.tsx';
export { alertDialog } from '../../parts/confirm/alertDialog.ts';
export { chooseDialog } from '../../parts/confirm/chooseDialog.ts';
export { ConfirmHost } from '../../parts/confirm/ConfirmHost.tsx';
export type { ConfirmHostProps, ConfirmLabels, ConfirmOptions } from '../../parts/confirm/types.ts';
export { PendingButton } from '../../parts/button/PendingButton.tsx';
export type { PendingButtonProps } from '../../parts/button/props.ts';

// Motion
export { PageTransition, type PageTransitionProps } from '../../parts/page/PageTransition.tsx';
export { AnimatedModal, type AnimatedModalProps } from '../../parts/modal/AnimatedModal.tsx';
export { useModalContainer } from '../../parts/modal/useModalContainer.ts';
export { AnimatedList } from '../../parts/list/AnimatedList.tsx';
export type { AnimatedListProps } from '../../parts/list/props.ts';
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
} from '../../base/motion/variants.ts';
export type { ModalSize, PageVariant } from './namedTypes.ts';
export { setMotionPreference, type MotionPreference } from '../../base/motion/preference.ts';
export { useReducedMotion } from '../../base/motion/useReducedMotion.ts';

// Toasts that cross a redirect
export { FlashToasts } from '../../parts/flash/FlashToasts.tsx';

// Loading
export { Skeleton, type SkeletonProps, type SkeletonVariant } from '../../parts/loading/Skeleton.tsx';
export { Skeletonize, type SkeletonizeProps } from '../../parts/loading/Skeletonize.tsx';
export type { CardSkeletonProps } from '../../parts/loading/CardSkeleton.tsx';
export { CameraCardSkeleton } from '../../parts/loading/CameraCardSkeleton.tsx';
export { EntityCardSkeleton } from '../../parts/loading/EntityCardSkeleton.tsx';
export { EventCardSkeleton } from '../../parts/loading/EventCardSkeleton.tsx';
export { StatsCardSkeleton } from '../../parts/loading/StatsCardSkeleton.tsx';
export { ChartSkeleton, type ChartSkeletonProps } from '../../parts/loading/ChartSkeleton.tsx';
export { TableRowSkeleton, type TableRowSkeletonProps } from '../../parts/loading/TableRowSkeleton.tsx';
export {
  RouteLoadingFallback,
  type RouteLoadingFallbackProps,
} from '../../parts/loading/RouteLoadingFallback.tsx';
export { Loadable, type LoadableProps } from '../../parts/loading/Loadable.tsx';
export { useDelayedLoading, type DelayedLoadingOptions } from '../../base/time/useDelayedLoading.ts';
export {
  NavigationProgress,
  type NavigationProgressProps,
} from '../../parts/progress/NavigationProgress.tsx';

// Failures and empty states
export { AsyncBoundary } from '../../parts/boundary/AsyncBoundary.tsx';
export type { AsyncBoundaryLabels, AsyncBoundaryProps } from '../../parts/boundary/props.ts';
export { ErrorState, type ErrorStateProps } from '../../parts/states/ErrorState.tsx';
export type { ErrorStateLabels } from '../../parts/states/labels.ts';
export { EmptyState, type EmptyStateProps } from '../../parts/states/EmptyState.tsx';

// Live data
export { ConnectionStatus } from '../../parts/connection/ConnectionStatus.tsx';
export type { ConnectionStatusLabels, ConnectionStatusProps } from '../../parts/connection/props.ts';
export { useOnline } from '../../base/network/useOnline.ts';

// Hooks
export { useTransientState } from '../../parts/hooks/useTransientState.ts';
export { useNotification, type NotificationState } from '../../parts/hooks/useNotification.ts';
export { useMessage, type MessageConfig } from '../../parts/messages/useMessage.ts';
export { InlineMessage, type InlineMessageProps } from '../../parts/messages/InlineMessage.tsx';
export { useToaster } from '../../parts/messages/useToaster.tsx';
export type { ToasterEntry } from '../../parts/messages/createToasterStore.ts';
export type { ToasterProps } from '../../parts/messages/ToasterList.tsx';
export { useBoundToast, type BoundToastOptions } from '../../parts/hooks/useBoundToast.tsx';
export { useBreakpoint, type BreakpointName } from '../../parts/hooks/useBreakpoint.ts';
export { useScroll } from '../../parts/hooks/useScroll.ts';
export { useFormInput } from '../../parts/hooks/useFormInput.ts';
export { useUnsavedChangesGuard } from '../../parts/guard/useUnsavedChangesGuard.ts';
