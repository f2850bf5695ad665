export { NavigationProgress } from './NavigationProgress.tsx';
export { PageTransition } from './PageTransition.tsx';
export { useUnsavedChangesGuard } from './useUnsavedChangesGuard.ts';
