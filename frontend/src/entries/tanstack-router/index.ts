export type { GuardOptions } from '../../parts/guard/useRouterGuard.ts';
export type { NavigationProgressProps } from '../../parts/progress/NavigationProgress.tsx';
export { NavigationProgress } from './NavigationProgress.tsx';
export { PageTransition } from './PageTransition.tsx';
export { useUnsavedChangesGuard } from './useUnsavedChangesGuard.ts';
