import type { ReactElement, ReactNode } from 'react';
import type { CameraEvent } from '../../model.ts';
import { Scene } from './Scene.tsx';
import { timeAgo } from './timeAgo.ts';

interface EventCardProps {
  event: CameraEvent;
  onOpen: (event: CameraEvent) => void;
  children?: ReactNode;
}

export function EventCard({ event, onOpen, children }: EventCardProps): ReactElement {
  return (
    <article className="card relative flex items-center gap-4 p-4 transition-colors duration-cue hover:bg-cue-surface-raised">
      <Scene cameraId={event.cameraId} detected={event.kind} className="h-16 w-24 shrink-0 rounded-cue-sm" />
      <div className="min-w-0 flex-1">
        <button
          type="button"
          className="block max-w-full cursor-pointer truncate font-semibold after:absolute after:inset-0"
          onClick={() => onOpen(event)}
        >
          {event.summary}
        </button>
        <p className="truncate text-cue-text-muted">
          {event.camera} · {event.seconds} s
        </p>
        <p className="text-xs leading-5 text-cue-text-muted">{timeAgo(event.at)}</p>
      </div>
      {children}
    </article>
  );
}
