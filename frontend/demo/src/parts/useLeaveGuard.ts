import { confirmDialog } from 'cuelight';
import { useUnsavedChangesGuard } from 'cuelight/react-router';

const ask = (title: string): Promise<boolean> =>
  confirmDialog({
    title,
    description: 'Your changes will be lost.',
    confirmLabel: 'Leave',
    cancelLabel: 'Keep editing',
    tone: 'danger',
  });

/** The unsaved-changes guard, asking in the dashboard's own dialog. */
export function useLeaveGuard(isDirty: boolean): () => boolean {
  return useUnsavedChangesGuard(isDirty, 'Leave without saving?', { ask });
}
