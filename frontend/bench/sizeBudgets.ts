/** Gzipped bytes. */
export interface Budget {
  budget: number;
  /** Set where the budget is missed. The report says so, and CI fails only if the size grows past this. */
  ceiling?: number;
}

/** Some imports from one entry, by default `cuelight`. */
export interface Names {
  names: string;
  from?: string;
}

interface SizeCase extends Budget, Names {
  /** What the same app takes from a second entry. */
  and?: Names;
}

const TOASTS = 'toast, ToastProvider, useToast';
const MOTION = 'PageTransition, AnimatedModal, AnimatedList';
const ROUTER_PARTS = 'PageTransition, NavigationProgress, useUnsavedChangesGuard';

/** What an app downloads for some imports. These catch a heavy dependency or a broken tree-shake. */
export const SIZE_CASES: SizeCase[] = [
  { names: 'toast, useToast', and: { names: 'ToastProvider', from: 'cuelight/lazy' }, budget: 11_000 },
  { names: TOASTS, budget: 30_000, ceiling: 32_700 },
  { names: MOTION, budget: 19_500, ceiling: 25_000 },
  { names: `${TOASTS}, ${MOTION}, useToastContext, Skeleton`, budget: 57_200 },
  { names: 'PageTransition', budget: 10_700 },
  { names: 'AnimatedModal', budget: 14_900 },
  { names: 'AnimatedList', budget: 15_100 },
  { names: 'announce', budget: 1900 },
  { names: 'Skeleton', budget: 1320 },
  { names: 'useTransientState', budget: 320 },
  { names: 'useToaster', budget: 15_500 },
  { names: 'confirmDialog, ConfirmHost', budget: 27_700 },
  { names: 'PendingButton', budget: 5670 },
  { names: 'FlashToasts', budget: 10_300 },
  { names: 'ConnectionStatus', budget: 11_700 },
  { names: 'useOnline', budget: 260 },
  { names: 'AsyncBoundary', budget: 15_700 },
  { names: 'Loadable', budget: 17_400 },
  { names: 'ErrorState', budget: 12_800 },
  { names: 'EmptyState', budget: 1220 },
  { names: 'Skeletonize', budget: 2430 },
  { names: 'NavigationProgress', budget: 980 },
  { names: 'toast, Toaster', from: 'cuelight/sonner', budget: 33_300 },
  { names: 'flashCookie', from: 'cuelight/server', budget: 830 },
  { names: 'withToasts, attachAxiosToasts, queryToasts', from: 'cuelight/http', budget: 16_500 },
  { names: 'readErrorMessage', from: 'cuelight/http', budget: 7100 },
  { names: 'RemoteForm', from: 'cuelight/form', budget: 27_400 },
  { names: ROUTER_PARTS, from: 'cuelight/react-router', budget: 14_000 },
  { names: ROUTER_PARTS, from: 'cuelight/tanstack-router', budget: 13_600 },
  { names: ROUTER_PARTS, from: 'cuelight/next', budget: 10_300 },
];

/** The stylesheets. */
export const STYLE_BUDGETS: Record<string, Budget> = {
  'styles.css': { budget: 12_000 },
  'shadcn.css': { budget: 600 },
};
