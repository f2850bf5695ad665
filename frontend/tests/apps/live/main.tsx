import { ConnectionStatus, ToastProvider, useOnline } from 'cuelight';
import { queryToasts, withToasts } from 'cuelight/http';
import 'cuelight/styles.css';
import { QueryCache, QueryClient } from '@tanstack/react-query';
import { Feed as EventSourceFeed } from 'manual:live/eventsource';
import { Feed as SocketIoFeed } from 'manual:live/socketio';
import { Feed as WebSocketFeed } from 'manual:live/websocket';
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';

const SAMPLES = { EventSource: EventSourceFeed, WebSocket: WebSocketFeed, 'socket.io': SocketIoFeed };

const params = new URLSearchParams(location.search);
const Feed = SAMPLES[params.get('sample')];

const request = withToasts(fetch);
const queries = new QueryClient({ queryCache: new QueryCache(queryToasts()) });

Object.assign(window, {
  send: (method) => request('/', { method, cache: 'no-store' }).catch(() => {}),
  query: () =>
    queries.prefetchQuery({
      queryKey: [],
      queryFn: () => fetch('/', { cache: 'no-store' }),
      networkMode: 'always',
    }),
});

function App() {
  const [data, setData] = useState('');
  return (
    <ToastProvider duration={60_000}>
      {Feed ? <Feed url={params.get('url')} onData={setData} /> : <ConnectionStatus />}
      <h1>{useOnline() ? 'Has a network' : 'Has no network'}</h1>
      <p>{data}</p>
    </ToastProvider>
  );
}

createRoot(document.getElementById('root')).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
