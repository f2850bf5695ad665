export { PageTransition } from './PageTransition.tsx';
export { useUnsavedChangesGuard } from './useUnsavedChangesGuard.ts';
