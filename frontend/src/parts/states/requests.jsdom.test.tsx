import { cleanup, render, screen } from '@testing-library/react';
import axios from 'axios';
import { AsyncBoundary } from 'cuelight';
import { RemoteForm } from 'cuelight/form';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { CLIENTS } from '../../../tests/support/clients.ts';
import { capture } from '../../../tests/support/dom.ts';
import { startReplyServer } from '../../../tests/support/servers/replyServer.ts';
import { outcomeOfValue } from '../../base/errors/outcome.ts';

const { serve, reply } = startReplyServer();

// jsdom's XMLHttpRequest would take the test's server for another origin.
axios.defaults.adapter = 'http';

beforeEach(() => void capture('error'));
afterEach(() => {
  cleanup();
  vi.unstubAllEnvs();
});

function Throws({ value }) {
  throw value;
}

/** Shows, as in production, what a request threw, or the error in its result. */
async function showFailureOf(request) {
  const error = await request.then(
    (result) => outcomeOfValue(result).value,
    (thrown) => thrown,
  );
  vi.stubEnv('NODE_ENV', 'production');
  render(
    <AsyncBoundary>
      <Throws value={error} />
    </AsyncBoundary>,
  );
}

const alertText = () => screen.queryByRole('alert')?.textContent;
const fetchClient = {
  refusal: (message) => ({ message }),
  send: (url) => fetch(url).then((response) => Promise.reject(response)),
};

describe.each(Object.entries({ fetch: fetchClient, ...CLIENTS }))('%s', (_, { send, refusal }) => {
  test("a refusal shows the server's words, and nothing of the request", async () => {
    await showFailureOf(send(reply(403, refusal('That camera is private.', 403))));
    await expect.poll(alertText).toBe('That camera is private.Try again');
  });
});

test("RemoteForm's failed load shows the same view, and keeps to Retry-After", async () => {
  const url = serve((response) =>
    response.writeHead(429, { 'retry-after': '3600' }).end('{"message":"Slow down."}'),
  );
  render(<RemoteForm url={url} renderForm={() => null} />);
  await expect.poll(alertText).toBe('Slow down.Try again(60 min)');
});
