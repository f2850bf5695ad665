import { stopAll } from '../../../base/events/listen.ts';
import { createFrameTask } from '../../../base/time/createFrameTask.ts';
import { store } from './sharedStore.ts';

/** Calls the listener at most once a frame after the store changes, and returns the unsubscribe. */
export function subscribeByFrame(listener: () => void): () => void {
  const task = createFrameTask(listener);
  return stopAll(store.subscribe(task.request), task.cancel);
}
