import { useMutation } from '@tanstack/react-query';
import {
  alertDialog,
  AnimatedList,
  CameraCardSkeleton,
  confirmDialog,
  Icons,
  Loadable,
  toast,
} from 'cuelight';
import { RotateCw, Trash2, VideoOff } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Camera } from '../../model.ts';
import { api, queryClient } from '../api/clients.ts';
import { useResource } from '../api/useResource.ts';
import { PageHeader } from '../parts/PageHeader.tsx';
import { repeat } from '../parts/repeat.tsx';
import { Scene } from '../parts/Scene.tsx';

const GRID = 'grid grid-cols-1 gap-4 sm:grid-cols-2 xl:grid-cols-3';

async function askToRemove(id: number, name: string): Promise<void> {
  const isRemoved = await confirmDialog({
    title: `Remove the ${name} camera?`,
    description: 'Its events and clips go with it. This cannot be undone.',
    confirmLabel: 'Remove',
    tone: 'danger',
    requireText: name,
    // The dialog shows a failure itself, so the bridge need not.
    onConfirm: () => api.delete(`/cameras/${id}`, { toast: false }),
  });
  if (!isRemoved) return;
  queryClient.setQueryData<Camera[]>(['/cameras'], (cameras) => cameras?.filter((each) => each.id !== id));
  void queryClient.invalidateQueries();
  toast.success(`${name} removed`);
}

function explainOutage(name: string): Promise<void> {
  return alertDialog({
    title: `${name} is not recording`,
    description:
      'The camera has no power, so nothing there is being detected. Check its cable, then restart it.',
  });
}

function CameraCard({ id, name, resolution, online }: Camera): ReactElement {
  // The bridges show the reply's notice, or its error.
  const restart = useMutation({ mutationFn: () => api.post(`/cameras/${id}/restart`) });
  return (
    <article className="card">
      <div className="relative text-white">
        <Scene cameraId={id} className={`aspect-video w-full ${online ? '' : 'brightness-50'}`} />
        {!online && <VideoOff size={28} className="absolute inset-0 m-auto" />}
        <span className="tag absolute start-3 top-3 bg-black/70">
          <span className={`size-1.5 rounded-full ${online ? 'bg-cue-brand' : 'bg-cue-error'}`} />
          {online ? 'Live' : 'Offline'}
        </span>
        <button
          type="button"
          className="icon-button absolute end-3 top-3 size-8 bg-black/70 text-white hover:bg-black"
          aria-label={`Remove ${name}`}
          onClick={() => void askToRemove(id, name)}
        >
          <Trash2 size={15} />
        </button>
      </div>
      <div className="flex items-center justify-between gap-4 p-4">
        <div>
          <h2 className="font-semibold">{name}</h2>
          <p className="text-cue-text-muted">
            {online ? (
              `Recording in ${resolution}`
            ) : (
              <button
                type="button"
                className="cursor-pointer underline underline-offset-4 hover:text-cue-text"
                onClick={() => void explainOutage(name)}
              >
                Why no signal?
              </button>
            )}
          </p>
        </div>
        <button
          type="button"
          className="button"
          aria-label={`Restart ${name}`}
          onClick={() => restart.isPending || restart.mutate()}
        >
          {restart.isPending ? <Icons.spinner width={15} height={15} /> : <RotateCw size={15} />}
          Restart
        </button>
      </div>
    </article>
  );
}

export default function Cameras(): ReactElement {
  const [cameras, state] = useResource<Camera[]>('/cameras');
  return (
    <>
      <PageHeader title="Cameras" subtitle="Every camera, live." />
      <Loadable {...state} fallback={<div className={GRID}>{repeat(6, CameraCardSkeleton)}</div>}>
        <AnimatedList
          aria-label="Cameras"
          className={GRID}
          items={cameras}
          keyExtractor={(camera) => camera.id}
          emptyState={<p className="card p-12 text-center text-cue-text-muted">No cameras are left.</p>}
          renderItem={(camera) => <CameraCard {...camera} />}
        />
      </Loadable>
    </>
  );
}
