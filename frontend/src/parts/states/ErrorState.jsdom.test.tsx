import { act, fireEvent, render, screen } from '@testing-library/react';
import { ErrorState, Loadable } from 'cuelight';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { advance } from '../../../tests/support/fakeClock.ts';

const mount = (props) => render(<ErrorState {...props} />, { wrapper: StrictMode });
const alertText = () => screen.getByRole('alert').textContent;
const button = () => screen.getByRole('button');

test('it shows a title, the message as text, a retry and more actions', () => {
  mount({
    title: 'No cameras.',
    error: new Error('<b>No disk.</b>'),
    onRetry() {},
    children: <a href="/help">Help</a>,
  });
  expect(alertText()).toBe('No cameras.<b>No disk.</b>Try againHelp');
});

test.each([
  ['Not found', 'Not found'],
  [new Error('No disk'), 'No disk'],
  [null, 'Something went wrong!'],
  [new TypeError('x is undefined'), 'Something went wrong!'],
  [new TypeError("Cannot read properties of null (reading 'name')"), 'Something went wrong!'],
  [new TypeError("undefined is not an object (evaluating 'camera.name')"), 'Something went wrong!'],
  [new RangeError('Choose a day in the past.'), 'Choose a day in the past.'],
  [new Error('No disk').stack, 'Something went wrong!'],
  ['load@https://app.example/assets/main.js:1:20', 'Something went wrong!'],
  [new Error('GET https://app.example/api?token=secret failed'), 'Something went wrong!'],
  [new TypeError('Failed to fetch'), 'The server could not be reached. Try again in a moment.'],
  [{ response: { status: 403, data: '<html>No</html>' } }, 'You do not have permission to do that.'],
  [{ response: { status: 500, data: 'Traceback (most recent call last)' } }, 'Something went wrong!'],
  [new Error('No cameras.', { cause: { response: { status: 500, data: 'No disk' } } }), 'No cameras.'],
])('in production, case %# reads as a sentence, in Loadable too', (error, sentence) => {
  vi.stubEnv('NODE_ENV', 'production');
  onTestFinished(() => void vi.unstubAllEnvs());
  const { container } = mount({ error });
  const loadable = render(<Loadable loading={false} error={error ?? true} />);
  expect([container.textContent, loadable.container.textContent]).toEqual([sentence, sentence]);
});

test('offline, a chunk that will not load says so, and offers Reload once the connection is back', () => {
  const onLine = vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false);
  onTestFinished(() => onLine.mockRestore());
  mount({ error: new TypeError('Failed to fetch dynamically imported module: /a.js'), onRetry() {} });
  expect(alertText()).toBe('You are offline. Reconnect to load this.');
  onLine.mockReturnValue(true);
  act(() => void dispatchEvent(new Event('online')));
  expect(alertText()).toBe('This page needs a reload. There may be a newer version.Reload');
});

describe('Retry-After', () => {
  const refusal = (headers) => ({ response: { status: 429, headers } });
  const inSeconds = (seconds) => new Date(Date.now() + seconds * 1000).toUTCString();

  test('the button counts down unheard, and takes no press until the end', () => {
    const onRetry = vi.fn();
    mount({ error: refusal({ 'retry-after': '2' }), onRetry });
    for (const text of ['Try again(2 s)', 'Try again(1 s)']) {
      fireEvent.click(screen.getByRole('button', { name: 'Try again' }));
      expect([button().textContent, button().getAttribute('aria-disabled')]).toEqual([text, 'true']);
      advance(1000);
    }
    expect([button().textContent, onRetry.mock.calls, vi.getTimerCount()]).toEqual(['Try again', [], 0]);
    fireEvent.click(button());
    expect(onRetry).toHaveBeenCalledOnce();
  });

  test.each([
    ['a Headers', () => new Headers({ 'Retry-After': '30' }), '(30 s)'],
    ['any case', () => ({ 'Retry-After': 30 }), '(30 s)'],
    ['a date', () => ({ 'retry-after': inSeconds(30) }), '(30 s)'],
    [
      'a date from a server with another time',
      () => ({ 'retry-after': inSeconds(-570), date: inSeconds(-600) }),
      '(30 s)',
    ],
    ['minutes', () => ({ 'retry-after': '600' }), '(10 min)'],
    ['more than a timer can hold', () => ({ 'retry-after': '3600000' }), '(1000 h)'],
    ['a date in the past', () => ({ 'retry-after': inSeconds(-30) }), ''],
    ...['', '0', '-5', 'soon', 'Infinity'].map((value) => [
      `"${value}"`,
      () => ({ 'retry-after': value }),
      '',
    ]),
  ])('%s', (_, headers, wait) => {
    vi.setSystemTime('2026-01-01T12:00:00Z');
    mount({ error: new Error('Slow down.', { cause: refusal(headers()) }), onRetry() {} });
    expect(button().textContent).toBe(`Try again${wait}`);
  });

  test('a second view of the same error goes on counting, and a server draws no count', () => {
    const props = {
      error: refusal({ 'retry-after': '30' }),
      onRetry() {},
      labels: { wait: (seconds) => ` ${seconds}` },
    };
    mount(props).unmount();
    advance(10_000);
    mount(props);
    expect(button().textContent).toBe('Try again 20');
    expect(renderToString(<ErrorState {...props} />)).not.toContain(' 20<');
  });
});
