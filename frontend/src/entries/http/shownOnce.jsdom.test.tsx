import { MutationCache, MutationObserver, QueryClient } from '@tanstack/react-query';
import { cleanup, fireEvent, render, screen, within } from '@testing-library/react';
import axios from 'axios';
import { confirmDialog, ConfirmHost, PendingButton, toast, ToastProvider } from 'cuelight';
import { RemoteForm } from 'cuelight/form';
import { attachAxiosToasts, queryToasts, withToasts } from 'cuelight/http';
import { GraphQLClient } from 'graphql-request';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';

const WORDS = 'Camera is recording';
const refuse = (error = WORDS) => Response.json({ error }, { status: 409 });
const refusal = () => new Promise((resolve) => setTimeout(() => resolve(refuse())));
const request = withToasts(refusal);
const plainAxios = () =>
  axios.create({ baseURL: location.origin, adapter: 'fetch', env: { fetch: refusal } });

function bridgedAxios(options) {
  const api = plainAxios();
  attachAxiosToasts(api, options);
  return api.delete('/cameras/1');
}

async function sample(send = request) {
  const response = await send('/cameras/1', { method: 'DELETE' });
  if (!response.ok) throw new Error('Could not delete.');
}

function mutate(mutationFn, options) {
  const client = new QueryClient({ mutationCache: new MutationCache(queryToasts()) });
  return new MutationObserver(client, { mutationFn, retryDelay: 5, ...options }).mutate();
}

const WORK = {
  axios: bridgedAxios,
  'fetch, with an error that holds nothing of the reply': sample,
  'a client built on a bridged fetch': () =>
    new GraphQLClient(location.href, { fetch: request }).request('{ id }'),
  'a mutation': () => mutate(() => plainAxios().delete('/cameras/1')),
  'a mutation over axios': () => mutate(() => bridgedAxios()),
  'a mutation over fetch': () => mutate(() => sample()),
  'a mutation that retries': () => mutate(() => bridgedAxios(), { retry: 2 }),
  'a mutation that is slow to settle': () =>
    mutate(() => plainAxios().delete('/cameras/1'), {
      onSettled: () => expect.poll(titles).toEqual([WORDS]),
    }),
};

const titles = () => toast.getToasts().map(({ title, count }) => (count > 1 ? `${title} ×${count}` : title));

/** The toasts once a later failure has been through the same steps. */
async function finalTitles() {
  await withToasts(async () => refuse('End marker'))('/marker');
  await expect.poll(titles).toContain('End marker');
  return titles().filter((title) => title !== 'End marker');
}

const mount = (children) => render(<ToastProvider>{children}</ToastProvider>);

async function confirmWith(options) {
  const controller = new AbortController();
  onTestFinished(() => controller.abort());
  mount(<ConfirmHost />);
  void confirmDialog({ title: 'Delete?', confirmLabel: 'Delete', signal: controller.signal, ...options });
  fireEvent.click(await screen.findByRole('button', { name: 'Delete' }));
}

const dialogError = async () =>
  (await within(screen.getByRole('alertdialog')).findByText(/recording|Aufnahme/)).textContent;

afterEach(() => {
  toast.dismiss();
  cleanup();
});

describe.each(Object.entries(WORK))('the failure of %s shows once', (_, work) => {
  test('in a confirm', async () => {
    await confirmWith({ onConfirm: () => work() });
    expect([await dialogError(), await finalTitles()]).toEqual([expect.stringContaining(WORDS), []]);
  });

  test('under a PendingButton', async () => {
    let ended;
    mount(<PendingButton onClick={() => (ended = work())}>Delete</PendingButton>);
    fireEvent.click(screen.getByRole('button'));
    await ended.catch(() => {});
    expect(await finalTitles()).toEqual([WORDS]);
  });

  test('in toast.promise', async () => {
    mount();
    await toast.promise(work(), { error: 'It is still there' }).catch(() => {});
    expect(await finalTitles()).toEqual(['It is still there']);
  });

  test('in a RemoteForm that cannot load', async () => {
    mount(<RemoteForm url={`/${Math.random()}`} fetcher={() => work()} />);
    await screen.findByRole('button', { name: /retry|try again/i });
    expect(await finalTitles()).toEqual([]);
  });
});

test.each([
  ['a response that is not ok', () => request('/cameras/1', { method: 'DELETE' }), WORDS],
  ["the app's own words too", () => sample(), `Could not delete. ${WORDS}`],
  [
    "what the bridge's getMessage chose",
    () => bridgedAxios({ getMessage: () => 'Aufnahme läuft' }),
    'Aufnahme läuft',
  ],
  ["a mutation's request", WORK['a mutation over fetch'], WORDS],
])('a confirm shows %s, and no toast comes and goes', async (_, onConfirm, words) => {
  const seen = new Set();
  onTestFinished(toast.onChange(() => titles().forEach((title) => seen.add(title))));
  await confirmWith({ onConfirm });
  expect(await dialogError()).toBe(words);
  await finalTitles();
  expect([...seen]).toEqual(['End marker']);
});

test('a confirm that has closed meanwhile leaves the toast', async () => {
  const controller = new AbortController();
  function onConfirm() {
    controller.abort();
    return bridgedAxios();
  }
  await confirmWith({ onConfirm, signal: controller.signal });
  await expect.poll(titles).toEqual([WORDS]);
});

test.each([undefined, () => undefined])(
  'a toast.promise with no words for it leaves the toast',
  async (error) => {
    mount();
    await toast.promise(bridgedAxios(), { loading: 'Deleting…', error }).catch(() => {});
    expect(await finalTitles()).toEqual([WORDS]);
  },
);

test.each([
  [
    'shouldToast turns down',
    () => sample(withToasts(refusal, { shouldToast: () => false })),
    'Could not delete.',
  ],
  ['a silent mutation takes back', () => mutate(() => bridgedAxios(), { meta: { toast: false } }), WORDS],
])("a PendingButton speaks where %s the bridge's toast", async (_, work, title) => {
  mount(<PendingButton onClick={() => work()}>Delete</PendingButton>);
  fireEvent.click(screen.getByRole('button'));
  await expect.poll(titles).toEqual([title]);
});
