import { PageTransition } from 'cuelight/react-router';
import { useEffect } from 'react';
import {
  createMemoryRouter,
  MemoryRouter,
  Navigate,
  Outlet,
  Route,
  RouterProvider,
  Routes,
  useLoaderData,
  useLocation,
  useNavigate,
  useParams,
} from 'react-router';
import { afterEach, describe, expect, test } from 'vitest';
import { render } from 'vitest-browser-react';
import { capture, one, pageInSight, sampleUntil, settled } from '../../../tests/support/dom.ts';

let navigate;
let mounts;
const text = () => one('.cue-page').textContent;

function Remote() {
  navigate = useNavigate();
}

function Camera({ data }) {
  const { id } = useParams();
  const { search } = useLocation();
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => void mounts.push(id), []);
  return <h1 style={{ height: 3000 }}>{`${id} ${data ?? `data${id}`}${search}`}</h1>;
}

const APPS = {
  '<Routes>': () => (
    <MemoryRouter initialEntries={['/cameras/1']}>
      <Remote />
      <PageTransition>
        <Routes>
          <Route path="cameras/:id" element={<Camera />} />
          <Route path="about" element={<h1>About</h1>} />
          <Route path="old" element={<Navigate to="/about" replace />} />
        </Routes>
      </PageTransition>
    </MemoryRouter>
  ),
  'a data router': () => {
    const Loaded = () => <Camera data={useLoaderData().name} />;
    const children = [
      {
        path: 'cameras/:id',
        loader: async ({ params }) => ({ name: `data${params.id}` }),
        Component: Loaded,
      },
      { path: 'about', element: <h1>About</h1> },
      { path: 'old', element: <Navigate to="/about" replace /> },
    ];
    const element = (
      <>
        <Remote />
        <PageTransition>
          <Outlet />
        </PageTransition>
      </>
    );
    return (
      <RouterProvider
        router={createMemoryRouter([{ element, children, HydrateFallback: () => null }], {
          initialEntries: ['/cameras/1'],
        })}
      />
    );
  },
};

afterEach(() => scrollTo(0, 0));

describe.each(Object.keys(APPS))('with %s', (name) => {
  async function start() {
    mounts = [];
    await render(APPS[name]());
    await expect.poll(() => one('h1')).not.toBeNull();
    await settled();
  }

  test.each([
    ['/cameras/2?q', '2 data2?q', ['1', '2']],
    ['/about', 'About', ['1']],
  ])(
    'leaving for %s, the page keeps its params and data, and the next mounts once',
    async (to, next, mounted) => {
      await start();
      navigate(to);
      const frames = await sampleUntil(() => pageInSight() === next, pageInSight);
      expect([...new Set(frames)]).toEqual(['1 data1', '1 data1, inert', next]);
      await settled();
      expect(mounts).toEqual(mounted);
    },
  );

  test('a change of query or hash neither animates nor remounts nor scrolls', async () => {
    await start();
    scrollTo(0, 300);
    navigate('/cameras/1?tab=2#top');
    await expect.poll(text).toBe('1 data1?tab=2');
    expect([document.getAnimations(), mounts, scrollY]).toEqual([[], ['1'], 300]);
  });

  test('quick navigation back and forth, and a redirect, end on the right page', async () => {
    await start();
    for (const to of ['/cameras/2', -1, 1, '/cameras/3', -1, '/old']) {
      navigate(to);
      await new Promise(requestAnimationFrame);
    }
    await expect.poll(pageInSight).toBe('About');
    await settled();
    expect([text(), one('.cue-page').inert]).toEqual(['About', false]);
  });

  test('Back restores the position, and a link to the same page starts at its top', async () => {
    await start();
    scrollTo(0, 900);
    await settled();
    navigate('/cameras/1?q');
    await expect.poll(text).toBe('1 data1?q');
    for (const [to, next, top] of [
      ['/about', 'About', 0],
      [-1, '1 data1?q', 900],
      [1, 'About', 0],
      ['/cameras/1', '1 data1', 0],
    ]) {
      navigate(to);
      await expect.poll(text).toBe(next);
      await settled();
      expect(scrollY).toBe(top);
    }
  });
});

test('outside a router, the error names the fix', async () => {
  capture('error');
  await expect(render(<PageTransition />)).rejects.toThrow("import it from 'cuelight'");
});
