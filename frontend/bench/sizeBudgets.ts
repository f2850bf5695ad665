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

/** What an app downloads for some imports. These catch a heavy dependency or a broken tree-shake. */
export const SIZE_CASES: SizeCase[] = [
  { names: 'toast, useToast', and: { names: 'ToastProvider', from: 'cuelight/lazy' }, budget: 11_000 },
  { names: TOASTS, budget: 30_000, ceiling: 32_400 },
  { names: MOTION, budget: 19_500, ceiling: 26_000 },
  { names: `${TOASTS}, ${MOTION}, useToastContext, Skeleton`, budget: 57_900 },
  { names: 'announce', budget: 1700 },
  { names: 'Skeleton', budget: 1320 },
  { names: 'useTransientState', budget: 500 },
  { names: 'confirmDialog, ConfirmHost', budget: 27_400 },
  { names: 'PendingButton', budget: 12_200 },
  { names: 'FlashToasts', budget: 11_800 },
  { names: 'ConnectionStatus', budget: 13_100 },
  { names: 'useOnline', budget: 260 },
  { names: 'AsyncBoundary', budget: 14_000 },
  { names: 'EmptyState', budget: 1220 },
  { names: 'Skeletonize', budget: 2430 },
  { names: 'NavigationProgress', budget: 1010 },
  { names: 'toast, Toaster', from: 'cuelight/sonner', budget: 34_300 },
  { names: 'flashCookie', from: 'cuelight/server', budget: 840 },
  ...['react-router', 'tanstack-router', 'next'].map((router) => ({
    names: 'PageTransition, NavigationProgress, useUnsavedChangesGuard',
    from: `cuelight/${router}`,
    budget: 15_000,
  })),
];

/** The stylesheets. */
export const STYLE_BUDGETS: Record<string, Budget> = {
  'styles.css': { budget: 12_000 },
  'shadcn.css': { budget: 620 },
};
