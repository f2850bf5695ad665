import { ConnectionStatus } from 'cuelight';
import type { ReactElement } from 'react';
import { useEventStream } from '../api/useEventStream.ts';

/** Listens for new events on every page, and says when it cannot. */
export function LiveConnection(): ReactElement {
  return <ConnectionStatus {...useEventStream()} />;
}
