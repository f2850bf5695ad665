import { AnimatedModal, toast } from 'cuelight';
import { readErrorMessage } from 'cuelight/http';
import { Bookmark, Copy } from 'lucide-react';
import type { ReactElement } from 'react';
import type { CameraEvent } from '../../model.ts';
import { api } from '../api/clients.ts';
import { KINDS } from './kinds.ts';
import { ModalHeader } from './ModalHeader.tsx';
import { Scene } from './Scene.tsx';
import { timeAgo } from './timeAgo.ts';

function saveClip({ id, summary }: CameraEvent): void {
  toast.promise(api.post<{ folder: string }>(`/events/${id}/save`, null, { toast: false }), {
    loading: 'Saving the clip…',
    success: ({ data }) => ({ title: 'Clip saved', description: `“${summary}” is in ${data.folder}.` }),
    error: async (error) => ({ title: 'The clip was not saved', description: await readErrorMessage(error) }),
  });
}

async function copyDetails({ summary, camera, at }: CameraEvent, anchor: Element): Promise<void> {
  const beside = { anchor, anchorSide: 'top', arrow: true } as const;
  try {
    await navigator.clipboard.writeText(`${summary}, ${camera}, ${new Date(at).toLocaleString()}`);
    toast.success('Copied', { ...beside, duration: 1500, closeButton: false });
  } catch {
    toast.error('The browser did not allow copying', beside);
  }
}

export function EventModal({ event, onClose }: { event?: CameraEvent; onClose: () => void }): ReactElement {
  return (
    <AnimatedModal isOpen={!!event} onClose={onClose} closeButton className="grid gap-5">
      {event && (
        <>
          <ModalHeader title={event.summary} subtitle={`${event.camera} · ${timeAgo(event.at)}`} />
          <Scene cameraId={event.cameraId} detected={event.kind} className="aspect-video w-full rounded-lg" />
          <dl className="grid grid-cols-3 gap-4">
            {Object.entries({
              Detected: KINDS[event.kind].label,
              Confidence: `${event.confidence}%`,
              Length: `${event.seconds} s`,
            }).map(([term, value]) => (
              <div key={term}>
                <dt className="text-xs text-cue-text-muted">{term}</dt>
                <dd className="mt-0.5 font-semibold">{value}</dd>
              </div>
            ))}
          </dl>
          <div className="flex flex-wrap justify-end gap-2">
            <button
              type="button"
              className="button"
              onClick={({ currentTarget }) => void copyDetails(event, currentTarget)}
            >
              <Copy size={16} /> Copy details
            </button>
            <button type="button" className="button button-primary" onClick={() => saveClip(event)}>
              <Bookmark size={16} /> Save clip
            </button>
          </div>
        </>
      )}
    </AnimatedModal>
  );
}
