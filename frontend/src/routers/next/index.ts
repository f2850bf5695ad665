export { NavigationProgress } from './NavigationProgress.tsx';
export { onRouterTransitionStart } from './onRouterTransitionStart.ts';
export { PageTransition } from './PageTransition.tsx';
export { useUnsavedChangesGuard } from './useUnsavedChangesGuard.ts';
