import { useUnsavedChangesGuard } from 'cuelight/react-router';
import { StrictMode } from 'react';
import {
  createMemoryRouter,
  Link,
  MemoryRouter,
  RouterProvider,
  useLocation,
  useNavigate,
} from 'react-router';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { capture } from '../../../tests/support/dom.ts';

const Form = ({ dirty }) => void useUnsavedChangesGuard(dirty, 'Really?');

function Page({ dirty }) {
  const { pathname, search } = useLocation();
  const navigate = useNavigate();
  return (
    <>
      <output>{pathname + search}</output>
      {pathname === '/' && (
        <>
          <Form dirty={dirty} />
          <Form dirty={dirty} />
        </>
      )}
      <Link to="/away">Link</Link>
      <Link to="?tab=2">Query</Link>
      <button onClick={() => navigate('/away', { replace: true })}>Code</button>
    </>
  );
}

const isAt = (path) => expect.poll(() => page.getByRole('status').element().textContent).toBe(path);

afterEach(() => vi.restoreAllMocks());

describe.each([
  ['a data router', (element) => <RouterProvider router={createMemoryRouter([{ path: '*', element }])} />],
  ['a plain router', (element) => <MemoryRouter>{element}</MemoryRouter>],
])('with %s', (_, inRouter) => {
  test('two dirty forms ask once for a link or code, and not for a change of query', async () => {
    const warnings = capture('warn');
    const confirm = vi.spyOn(window, 'confirm').mockReturnValue(false);
    await render(<StrictMode>{inRouter(<Page dirty />)}</StrictMode>);
    for (const name of ['Link', 'Code', 'Query']) await page.getByText(name).click();
    await isAt('/?tab=2');
    expect(confirm.mock.calls).toEqual([['Really?'], ['Really?']]);
    confirm.mockReturnValue(true);
    await page.getByText('Link').click();
    await isAt('/away');
    expect([confirm.mock.calls.length, warnings()]).toEqual([3, '']);
  });

  test('clean forms never ask', async () => {
    const confirm = vi.spyOn(window, 'confirm').mockReturnValue(false);
    await render(inRouter(<Page dirty={false} />));
    await page.getByText('Link').click();
    await isAt('/away');
    expect(confirm).not.toHaveBeenCalled();
  });
});

test('with no router it still guards an unload', async () => {
  await render(<Form dirty />);
  expect(dispatchEvent(new Event('beforeunload', { cancelable: true }))).toBe(false);
});
