import { toast, type ConnectionStatusProps } from 'cuelight';
import { useEffect, useState } from 'react';
import { MAX_EVENTS, RECONNECT_MS, type CameraEvent, type Detection } from '../../model.ts';
import { queryClient } from './clients.ts';
import { controls } from './controls.ts';
import { session } from './session.ts';

const queryKey = ['/events'];

function receive({ event, isAlert }: Detection): void {
  queryClient.setQueryData<CameraEvent[]>(
    queryKey,
    (events) => events && [event, ...events.filter(({ id }) => id !== event.id)].slice(0, MAX_EVENTS),
  );
  if (isAlert) toast.info(event.summary, { description: event.camera, group: 'parcels' });
}

/** Keeps the events up to date from the server's stream, and gives the props that `ConnectionStatus` needs. */
export function useEventStream(): ConnectionStatusProps {
  const { eventsPerMinute } = controls.use();
  const [connection, setConnection] = useState<ConnectionStatusProps>({ status: 'connected' });
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    const query = new URLSearchParams({ token: session.get().token, perMinute: `${eventsPerMinute}` });
    const source = new EventSource(`/api/stream?${query}`);
    let hasMissedEvents = attempt > 0;

    source.onopen = () => {
      setConnection({ status: 'connected' });
      if (hasMissedEvents) void queryClient.invalidateQueries({ queryKey });
    };
    source.onerror = () => {
      hasMissedEvents = true;
      setConnection({
        ...(source.readyState === EventSource.CLOSED
          ? { status: 'failed' }
          : { status: 'reconnecting', retryAt: Date.now() + RECONNECT_MS }),
        updatedAt: queryClient.getQueryState(queryKey)?.dataUpdatedAt,
      });
    };
    source.onmessage = ({ data }) => receive(JSON.parse(data));
    return () => source.close();
  }, [eventsPerMinute, attempt]);

  return { ...connection, onRetry: () => setAttempt(attempt + 1) };
}
