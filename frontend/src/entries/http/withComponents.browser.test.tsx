import { MutationCache, MutationObserver, QueryClient } from '@tanstack/react-query';
import axios, { AxiosError } from 'axios';
import { Loadable, PendingButton, toast } from 'cuelight';
import { attachAxiosToasts, queryToasts, withToasts } from 'cuelight/http';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { mount, shown } from '../../../tests/support/toasts.tsx';

const refusal = async () => Response.json({ error: 'Hub is down' }, { status: 503 });
const createAxios = () => axios.create({ adapter: 'fetch', env: { fetch: refusal } });

const ACTIONS = {
  axios(config) {
    const api = createAxios();
    attachAxiosToasts(api);
    return api.post('/cameras', {}, config);
  },
  fetch: (init) => withToasts(() => Promise.reject(new Error('Hub is down')))('/cameras', init),
  mutation(meta) {
    const client = new QueryClient({ mutationCache: new MutationCache(queryToasts()) });
    return new MutationObserver(client, { meta, mutationFn: () => createAxios().post('/cameras') }).mutate();
  },
};

test.each(
  Object.keys(ACTIONS).flatMap((name) => [
    [name, {}],
    [name, { toast: false }],
  ]),
)('a PendingButton over %s with %j shows one toast', async (name, options) => {
  await mount({}, <PendingButton onClick={() => ACTIONS[name](options)}>Add</PendingButton>);
  await page.getByRole('button', { name: 'Add' }).click();
  await shown('Hub is down');
  expect(toast.getToasts().map(({ count }) => count)).toEqual([1]);
});

test("Loadable shows the server's words from an axios error", async () => {
  const error = await createAxios()
    .get('/cameras')
    .catch((error) => error);
  expect(error).toBeInstanceOf(AxiosError);
  await mount({}, <Loadable loading={false} error={error} />);
  await expect.element(page.getByText('Hub is down')).toBeVisible();
});
