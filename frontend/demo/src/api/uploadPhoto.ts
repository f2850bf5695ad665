import { toast } from 'cuelight';
import { readErrorMessage } from 'cuelight/http';
import { api } from './clients.ts';

const PARTS = 8;

/** Uploads a file in parts, with one toast that shows its progress and can cancel it. */
export async function uploadPhoto(file: File): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const id = toast.loading(`Uploading ${file.name}`, {
    progress: 0,
    description: '0%',
    closeButton: false,
    cancel: { label: 'Cancel' },
    onDismiss: () => controller.abort(),
  });
  const partSize = Math.ceil(file.size / PARTS);
  try {
    for (let part = 1; part <= PARTS; part++) {
      await api.post('/photos', file.slice((part - 1) * partSize, part * partSize), { signal, toast: false });
      toast.update(id, { progress: part / PARTS, description: `${Math.round((part / PARTS) * 100)}%` });
    }
    toast.success('Photo uploaded', { id, description: file.name });
  } catch (error) {
    if (signal.aborted) return;
    toast.error(`${file.name} was not uploaded`, { id, description: await readErrorMessage(error) });
  }
}
