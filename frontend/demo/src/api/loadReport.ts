import type { Camera, CameraEvent } from '../../model.ts';
import { api } from './clients.ts';

export interface CameraReport extends Camera {
  events: CameraEvent[];
}

/** The report's loader. The router waits for it, so this route shows the progress bar in place of a skeleton. */
export async function loadReport({ request: { signal } }: { request: Request }): Promise<CameraReport[]> {
  // The route's error page reports a failure.
  const options = { signal, toast: false } as const;
  const [cameras, events] = await Promise.all([
    api.get<Camera[]>('/cameras', options),
    api.get<CameraEvent[]>('/events', options),
  ]);
  return cameras.data.map((camera) => ({
    ...camera,
    events: events.data.filter(({ cameraId }) => cameraId === camera.id),
  }));
}
