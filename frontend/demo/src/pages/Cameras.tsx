import { useMutation } from '@tanstack/react-query';
import { CameraCardSkeleton, Icons, Loadable } from 'cuelight';
import { RotateCw, VideoOff } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Camera } from '../../model.ts';
import { api } from '../api/clients.ts';
import { useResource } from '../api/useResource.ts';
import { PageHeader } from '../parts/PageHeader.tsx';
import { repeat } from '../parts/repeat.tsx';
import { Scene } from '../parts/Scene.tsx';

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
      </div>
      <div className="flex items-center justify-between gap-4 p-4">
        <div>
          <h2 className="font-semibold">{name}</h2>
          <p className="text-cue-text-muted">{online ? `Recording in ${resolution}` : 'No signal'}</p>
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
      <Loadable
        {...state}
        className="grid grid-cols-1 gap-4 sm:grid-cols-2 xl:grid-cols-3"
        fallback={repeat(6, CameraCardSkeleton)}
      >
        {cameras?.map((camera) => (
          <CameraCard key={camera.id} {...camera} />
        ))}
      </Loadable>
    </>
  );
}
