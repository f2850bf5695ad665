import { act, fireEvent, render, screen } from '@testing-library/react';
import { AsyncBoundary, ErrorState } from 'cuelight';
import { StrictMode, useEffect, useState } from 'react';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { capture } from '../../../tests/support/dom.ts';
import { advance } from '../../../tests/support/fakeClock.ts';

beforeEach(() => {
  // React logs each error that a boundary catches.
  capture('error');
  history.replaceState(null, '', '/');
});

const mount = (ui) => render(ui, { wrapper: StrictMode });
const alertText = () => screen.queryByRole('alert')?.textContent;
const retryButton = () => screen.getByRole('button', { name: 'Try again' });
const retry = () => act(async () => fireEvent.click(retryButton()));
const goTo = (path) => act(async () => history.pushState(null, '', path));

function inProduction() {
  vi.stubEnv('NODE_ENV', 'production');
  onTestFinished(() => void vi.unstubAllEnvs());
}

function deferred() {
  const work = {};
  work.promise = new Promise((resolve) => (work.resolve = resolve));
  return work;
}

function Throws({ value }) {
  throw value;
}

/** A widget that throws for as long as `isBroken` is set. */
function createWidget() {
  const widget = {
    isBroken: true,
    renders: 0,
    Widget() {
      widget.renders += 1;
      if (widget.isBroken) throw new Error('No chart');
      return <p>Chart</p>;
    },
  };
  return widget;
}

test('healthy children get no element, and keep their state when a key or the path changes', async () => {
  const ui = (key) => (
    <AsyncBoundary className="mine" resetKeys={[key]}>
      <input />
    </AsyncBoundary>
  );
  const { container, rerender } = mount(ui(1));
  const input = container.firstChild;
  rerender(ui(2));
  await goTo('/other');
  expect([container.innerHTML, container.firstChild === input]).toEqual(['<input>', true]);
});

test('what fails inside stays inside, and is reported once, even if two children throw', () => {
  const onError = vi.fn();
  const error = new TypeError('x is undefined');
  const ui = () => (
    <>
      <h1>Overview</h1>
      <AsyncBoundary name="Cameras" onError={onError}>
        <Throws value={error} />
        <Throws value={error} />
      </AsyncBoundary>
    </>
  );
  const { container, rerender } = mount(ui());
  rerender(ui());
  expect(container.textContent).toBe(
    'OverviewCameras could not be shownSomething went wrong!TypeError: x is undefinedTry again',
  );
  expect(onError.mock.calls).toEqual([[error, { componentStack: expect.stringContaining('Throws') }]]);
});

test('an error in an effect is caught too', () => {
  function Chart() {
    useEffect(() => {
      throw new Error('No canvas');
    }, []);
    return <p>Chart</p>;
  }
  const onError = vi.fn();
  mount(
    <AsyncBoundary onError={onError}>
      <Chart />
    </AsyncBoundary>,
  );
  expect([alertText(), onError.mock.calls.length]).toEqual([expect.stringContaining('No canvas'), 1]);
});

describe('in production', () => {
  beforeEach(inProduction);
  const circular = {};
  circular.cause = circular;

  test.each([
    ['null', null],
    ['undefined', undefined],
    ['a string', 'boom'],
    ['0', 0],
    ['a symbol', Symbol('x')],
    ['a function', () => {}],
    ['a bare object', Object.create(null)],
    ['a circular object', circular],
    [
      'an object that cannot be read',
      {
        get status() {
          throw new Error('No');
        },
      },
    ],
    ['a TypeError', new TypeError('x is undefined')],
    ["a library's complaint", new Error('No QueryClient set, use QueryClientProvider to set one')],
  ])('%s gives the plain sentence', (_, value) => {
    mount(
      <AsyncBoundary>
        <Throws value={value} />
      </AsyncBoundary>,
    );
    expect(alertText()).toBe('Something went wrong!Try again');
  });

  test.each([
    ['an error with a status', Object.assign(new Error('The hub is asleep.'), { status: 503 })],
    ['an error with a statusCode', Object.assign(new Error('The hub is asleep.'), { statusCode: 503 })],
    [
      'an error whose cause is a reply',
      new Error('The hub is asleep.', { cause: new Response('', { status: 503 }) }),
    ],
    ["a reply's body", { message: 'The hub is asleep.' }],
    [
      "the error of SWR's manual",
      Object.assign(new Error('An error occurred while fetching the data.'), {
        status: 503,
        info: { message: 'The hub is asleep.' },
      }),
    ],
  ])("%s gives the server's words", (_, value) => {
    mount(
      <AsyncBoundary>
        <Throws value={value} />
      </AsyncBoundary>,
    );
    expect(alertText()).toBe('The hub is asleep.Try again');
  });

  test("an ErrorState in the app's own view hides a programming error too", () => {
    mount(
      <AsyncBoundary errorFallback={({ error }) => <ErrorState error={error} />}>
        <Throws value={new Error('Invariant failed')} />
      </AsyncBoundary>,
    );
    expect(alertText()).toBe('Something went wrong!');
  });

  test('labels replace its words', () => {
    const labels = { title: (name) => `${name} fehlt.`, failed: 'Fehler.', retry: 'Erneut' };
    mount(
      <AsyncBoundary name="Karte" labels={labels}>
        <Throws value={null} />
      </AsyncBoundary>,
    );
    expect(alertText()).toBe('Karte fehlt.Fehler.Erneut');
  });
});

describe('a retry', () => {
  test('awaits onRetry, and runs it once however often it is asked for', async () => {
    const widget = createWidget();
    const work = deferred();
    const onRetry = vi.fn(() => work.promise);
    mount(
      <AsyncBoundary
        onRetry={onRetry}
        errorFallback={({ retry }) => <button onClick={retry}>Try again</button>}
      >
        <widget.Widget />
      </AsyncBoundary>,
    );
    widget.isBroken = false;
    await retry();
    await retry();
    expect([onRetry.mock.calls, screen.queryByText('Chart')]).toEqual([[[]], null]);
    await act(async () => work.resolve());
    expect(document.body.textContent).toBe('Chart');
  });

  test.each([
    [
      'throws',
      () => {
        throw new Error('No');
      },
    ],
    ['rejects', () => Promise.reject(new Error('No'))],
  ])('goes on when onRetry %s', async (_, onRetry) => {
    capture('warn');
    const widget = createWidget();
    mount(
      <AsyncBoundary onRetry={onRetry}>
        <widget.Widget />
      </AsyncBoundary>,
    );
    widget.isBroken = false;
    await retry();
    expect(document.body.textContent).toBe('Chart');
  });

  test('that ends after a key has cleared the error leaves the children alone', async () => {
    const work = deferred();
    const ui = (id) => (
      <AsyncBoundary onRetry={() => work.promise} resetKeys={[id]}>
        {id === 1 ? <Throws value="No" /> : <input />}
      </AsyncBoundary>
    );
    const { container, rerender } = mount(ui(1));
    await retry();
    expect(retryButton().getAttribute('aria-busy')).toBe('true');
    rerender(ui(2));
    const input = container.querySelector('input');
    await act(async () => work.resolve());
    expect(input.isConnected).toBe(true);
  });

  test('that fails again is one more failure, and nothing follows it', async () => {
    const widget = createWidget();
    const onError = vi.fn();
    mount(
      <AsyncBoundary onError={onError}>
        <widget.Widget />
      </AsyncBoundary>,
    );
    await retry();
    await retry();
    const { renders } = widget;
    advance(60_000);
    expect([onError.mock.calls.length, widget.renders, vi.getTimerCount()]).toEqual([3, renders, 0]);
  });
});

describe('resetKeys', () => {
  test('a key that brings the error does not also clear it, and the next one does', () => {
    const onError = vi.fn();
    const ui = (id) => (
      <AsyncBoundary resetKeys={['camera', id]} onError={onError}>
        {id % 2 ? `Camera ${id}` : <Throws value="No" />}
      </AsyncBoundary>
    );
    const { container, rerender } = mount(ui(1));
    for (const id of [2, 2, 4]) rerender(ui(id));
    expect(onError).toHaveBeenCalledTimes(2);
    rerender(ui(5));
    expect(container.textContent).toBe('Camera 5');
  });

  test('a key that is new after each onError does not loop', () => {
    const warnings = capture('warn');
    function App() {
      const [, setLast] = useState();
      return (
        <AsyncBoundary resetKeys={[{}]} onError={(error) => setLast({ error })}>
          <Throws value="No" />
        </AsyncBoundary>
      );
    }
    mount(<App />);
    expect([alertText(), warnings()]).toEqual([
      expect.stringContaining('Something went wrong!'),
      expect.stringContaining('Pass values that stay the same'),
    ]);
  });
});

describe('the address', () => {
  test('a new path clears the error, and a new query or anchor does not', async () => {
    const widget = createWidget();
    mount(
      <AsyncBoundary>
        <widget.Widget />
      </AsyncBoundary>,
    );
    widget.isBroken = false;
    await goTo('/?tab=2#top');
    expect(screen.queryByText('Chart')).toBeNull();
    await goTo('/other');
    expect(document.body.textContent).toBe('Chart');
  });

  test('a widget that is broken on every page keeps its one alert, and is soon left alone', async () => {
    const widget = createWidget();
    const onError = vi.fn();
    mount(
      <AsyncBoundary onError={onError}>
        <widget.Widget />
      </AsyncBoundary>,
    );
    const alert = screen.getByRole('alert');
    await goTo('/other');
    for (let second = 0; second < 20; second++) advance(1000);
    expect([alert.isConnected, onError.mock.calls.length, vi.getTimerCount()]).toEqual([true, 1, 0]);
  });

  test("the new page's own error replaces the old one", async () => {
    const Page = () => <Throws value={{ message: `No ${location.pathname}.` }} />;
    const onError = vi.fn();
    mount(
      <AsyncBoundary onError={onError}>
        <Page />
      </AsyncBoundary>,
    );
    await goTo('/other');
    expect([alertText(), onError.mock.calls.length]).toEqual(['No /other.Try again', 2]);
  });
});

test.each([
  ['an errorFallback that throws', { errorFallback: () => JSON.parse('{') }],
  ['an errorFallback whose view throws', { errorFallback: () => <Throws value={null} /> }],
  ['an onError that throws', { onError: () => JSON.parse('{') }],
  ['an onError that rejects', { onError: async () => JSON.parse('{') }],
])('%s gives our view, whose retry works', async (_, props) => {
  capture('warn');
  const widget = createWidget();
  mount(
    <AsyncBoundary {...props}>
      <widget.Widget />
    </AsyncBoundary>,
  );
  expect(alertText()).toContain('No chart');
  widget.isBroken = false;
  await retry();
  expect(document.body.textContent).toBe('Chart');
});
