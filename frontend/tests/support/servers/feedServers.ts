import { once } from 'node:events';
import { createServer } from 'node:http';
import { Server } from 'socket.io';
import { onTestFinished } from 'vitest';
import { WebSocketServer } from 'ws';

/** Each makes a server greet a client with `feed.greeting`, or turn it away if there is none. */
const PROTOCOLS = {
  EventSource(server, feed) {
    server.on('request', (_, response) => {
      const headers = { 'Content-Type': 'text/event-stream', 'Access-Control-Allow-Origin': '*' };
      if (feed.greeting) response.writeHead(200, headers).write(`retry: 500\ndata: ${feed.greeting}\n\n`);
      else response.writeHead(503, headers).end();
    });
  },
  WebSocket(server, feed) {
    new WebSocketServer({ server, verifyClient: () => Boolean(feed.greeting) }).on('connection', (socket) =>
      socket.send(feed.greeting),
    );
  },
  'socket.io'(server, feed) {
    // A client that loses its server in the middle of an upgrade may not notice until its ping times out, 45 s later.
    new Server(server, { cors: { origin: '*' }, allowUpgrades: false })
      .use((_, next) => next(feed.greeting ? undefined : new Error('Not now')))
      .on('connection', (socket) => socket.send(feed.greeting));
  },
};

/** A real server on loopback for one test. It can be stopped, as by a crash, and started again on the same port. */
export function createFeedServer(protocol) {
  const sockets = new Set();
  let server;
  let port = 0;

  const feed = {
    greeting: undefined,
    url: () => `${protocol === 'WebSocket' ? 'ws' : 'http'}://127.0.0.1:${port}`,
    async start(greeting) {
      feed.greeting = greeting;
      server = createServer().on('connection', (socket) => sockets.add(socket));
      PROTOCOLS[protocol](server, feed);
      await once(server.listen(port, '127.0.0.1'), 'listening');
      port = server.address().port;
    },
    async stop() {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
  onTestFinished(feed.stop);
  return feed;
}
