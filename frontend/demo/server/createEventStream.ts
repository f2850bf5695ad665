import type { ServerResponse } from 'node:http';
import { RECONNECT_MS, type Detection } from '../model.ts';
import type { Home } from './createHome.ts';

const MAX_PER_MINUTE = 1200;
const MISSED_IN_A_DROP = 3;

/** Tells of a home's new events, as server-sent events. */
export interface EventStream {
  /** Keeps a reply open. Events happen at the pace that each listener asks for, and every listener hears them. */
  open: (response: ServerResponse, perMinute: number) => void;
  /** Hangs up on every listener. A few events then happen that none of them hears. */
  drop: () => void;
}

/** Makes the stream of one home. */
export function createEventStream(home: Home): EventStream {
  const listeners = new Set<ServerResponse>();

  function detect(): void {
    const event = home.detect();
    if (!event) return;
    const detection: Detection = {
      event,
      isAlert: event.kind === 'package' && home.settings.alertOnPackages,
    };
    for (const listener of listeners) listener.write(`data: ${JSON.stringify(detection)}\n\n`);
  }

  return {
    open(response, perMinute) {
      response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
      response.write(`retry: ${RECONNECT_MS}\n\n`);
      listeners.add(response);
      const timer =
        perMinute >= 1 ? setInterval(detect, 60_000 / Math.min(perMinute, MAX_PER_MINUTE)) : undefined;
      response.on('close', () => {
        clearInterval(timer);
        listeners.delete(response);
      });
    },

    drop() {
      for (const listener of listeners) listener.end();
      listeners.clear();
      for (let missed = 0; missed < MISSED_IN_A_DROP; missed++) detect();
    },
  };
}
