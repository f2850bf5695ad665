export type { GuardOptions } from '../../guard/useRouterGuard.ts';
export type { NavigationProgressProps } from '../../progress/NavigationProgress.tsx';
export { NavigationProgress } from './NavigationProgress.tsx';
export { PageTransition } from './PageTransition.tsx';
export { useUnsavedChangesGuard } from './useUnsavedChangesGuard.ts';
