import type { IncomingMessage, ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { flashCookie } from 'cuelight/server';
import { DEMO_TOKEN, type Settings } from '../model.ts';
import { createEventStream, type EventStream } from './createEventStream.ts';
import { createHome, type Home } from './createHome.ts';

type Reply = [status: number, body?: unknown, headers?: Record<string, string>];
type Route = (body: Record<string, unknown>, id: number) => Reply;

const MAX_LATENCY_MS = 10_000;
const EMAIL_ADDRESS = /^[^@\s]+@[^@\s]+\.\w+$/;

function problemsIn({ homeName, email, retentionDays }: Partial<Settings>): Record<string, string[]> {
  const problems: Record<string, string[]> = {};
  if (!String(homeName ?? '').trim()) problems.homeName = ['Give your home a name.'];
  if (!EMAIL_ADDRESS.test(String(email))) problems.email = ['Enter a full address, such as you@example.com.'];
  const isRetentionValid = Number(retentionDays) >= 1 && Number(retentionDays) <= 90;
  if (!isRetentionValid) problems.retentionDays = ['Choose from 1 to 90 days.'];
  return problems;
}

function signIn({ email, password }: Record<string, unknown>): Reply {
  if (password !== 'demo') return [400, { error: 'That is not the password. It is “demo”.' }];
  const description = email ? `You are signed in as ${String(email)}.` : undefined;
  const cookie = flashCookie({ type: 'success', title: 'Welcome back', description });
  return [200, { token: DEMO_TOKEN }, { 'Set-Cookie': cookie.header }];
}

function createRoutes(home: Home, stream: EventStream): Record<string, Route> {
  return {
    'POST /session': signIn,
    'GET /overview': () => [200, home.overview()],
    'GET /events': () => [200, home.events()],
    'DELETE /events/:id': (_, id) => {
      home.deleteEvent(id);
      return [204];
    },
    'POST /events/:id/save': () => [200, { folder: 'Saved clips' }],
    'DELETE /stream': () => {
      stream.drop();
      return [204];
    },
    'GET /cameras': () => [200, home.cameras],
    'POST /cameras/:id/restart': (_, id) => {
      const camera = home.cameras.find((each) => each.id === id);
      if (!camera) return [404, { error: 'There is no such camera.' }];
      return camera.online
        ? [200, { notice: `${camera.name} restarted` }]
        : [409, { title: 'Conflict', detail: `${camera.name} has no power. Check its cable.` }];
    },
    'DELETE /cameras/:id': (_, id) => {
      const camera = home.cameras.find((each) => each.id === id);
      if (!camera) return [404, { error: 'There is no such camera.' }];
      home.removeCamera(camera);
      return [204];
    },
    'GET /entities': () => [200, home.entities],
    'POST /photos': () => [204],
    'GET /settings': () => [200, home.settings],
    'POST /settings': (body) => {
      const errors = problemsIn(body);
      if (Object.keys(errors).length) return [422, { errors }];
      Object.assign(home.settings, body);
      return [200, { notice: 'Settings saved' }];
    },
    'GET /recorder': () => [503, { error: 'The recorder is not answering.' }],
  };
}

/** The dashboard's API. Each request's own headers set its latency and its chance of failing. */
export function createApi(): (request: IncomingMessage, response: ServerResponse) => void {
  const home = createHome();
  const stream = createEventStream(home);
  const routes = createRoutes(home, stream);

  async function answer(request: IncomingMessage): Promise<Reply> {
    const { method, url = '', headers } = request;
    const bytes = await buffer(request);
    await sleep(Math.min(Number(headers['x-demo-latency']) || 0, MAX_LATENCY_MS));
    const path = url.replace(/\?.*/, '');
    const route = routes[`${method} ${path.replace(/\d+/, ':id')}`];

    if (!route) return [404, { error: `The API has no ${method} ${path}.` }];
    if (path !== '/session' && headers.authorization !== `Bearer ${DEMO_TOKEN}`)
      return [401, { error: 'Your session has ended. Sign in again.' }];
    if (Math.random() < Number(headers['x-demo-failure-rate']))
      return [503, { error: 'The home hub did not answer.' }];
    const isJson = headers['content-type']?.includes('json') && bytes.length;
    const body = isJson ? JSON.parse(bytes.toString()) : {};
    return route(body ?? {}, Number(/\d+/.exec(path)?.[0]));
  }

  return (request, response) => {
    // `EventSource` cannot send headers, so the stream takes its token and its pace from the query.
    const [path, search] = (request.url ?? '').split('?');
    const query = new URLSearchParams(search);
    if (request.method === 'GET' && path === '/stream') {
      if (query.get('token') === DEMO_TOKEN) stream.open(response, Number(query.get('perMinute')));
      else response.writeHead(401).end();
      return;
    }

    void answer(request)
      .catch((): Reply => [400, { error: 'The request could not be read. Send valid JSON.' }])
      .then(([status, body, headers]) => {
        response.writeHead(status, {
          'Content-Type': 'application/json',
          'Cache-Control': 'no-store',
          ...headers,
        });
        response.end(JSON.stringify(body));
      });
  };
}
