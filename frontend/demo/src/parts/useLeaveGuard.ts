import { chooseDialog, toast } from 'cuelight';
import { useUnsavedChangesGuard } from 'cuelight/react-router';
import { useFormContext } from 'react-hook-form';
import { mutate } from 'swr';
import type { Settings } from '../../model.ts';
import { api } from '../api/clients.ts';

async function save(settings: Settings): Promise<void> {
  // The dialog shows a failure itself, so the bridge need not.
  await api.post('/settings', settings, { toast: false });
  await mutate('/settings', settings, { revalidate: false });
  toast.success('Settings saved');
}

/** The settings form's guard, which offers to save on the way out. */
export function useLeaveGuard(isDirty: boolean): () => boolean {
  const { getValues } = useFormContext<Settings>();

  async function ask(title: string): Promise<boolean> {
    const choice = await chooseDialog({
      title,
      description: 'Your settings have changes that are not saved.',
      choices: [
        { value: 'discard', label: 'Discard', tone: 'danger' },
        { value: 'save', label: 'Save', onChoose: () => save(getValues()) },
      ],
    });
    return choice !== undefined;
  }

  return useUnsavedChangesGuard(isDirty, 'Save your changes?', { ask });
}
