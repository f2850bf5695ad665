import { createServer } from 'node:http';
import { afterAll, beforeAll } from 'vitest';

/** A real server on loopback for one test file. `serve` adds a route and gives its URL. */
export function startReplyServer() {
  const routes = [];
  const server = createServer((request, response) => routes[request.url.slice(1)](response));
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
  return { serve, reply };
}
