import { createServer } from 'node:http';
import { afterAll, beforeAll } from 'vitest';

/** A real server on loopback for one test file. `serve` adds a route and gives its URL, to which a client may add a path. */
export function startReplyServer() {
  const routes = [];
  const server = createServer((request, response) =>
    routes[parseInt(request.url.slice(1))](response, request),
  );
  beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
  afterAll(() => {
    server.closeAllConnections();
    server.close();
  });

  const serve = (handler) => `http://127.0.0.1:${server.address().port}/${routes.push(handler) - 1}`;
  const reply = (status, body = '', type = 'application/json') =>
    serve((response) =>
      response
        .writeHead(status, { 'content-type': type })
        .end(typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body)),
    );
  /** Answers with each `[status, body]` in turn, and then with the last again. */
  const replyInTurn = (...replies) =>
    serve((response) => {
      const [status, body = {}] = replies.length > 1 ? replies.shift() : replies[0];
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    });
  return { serve, reply, replyInTurn };
}
