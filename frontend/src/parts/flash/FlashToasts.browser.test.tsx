import { FlashToasts, toast } from 'cuelight';
import { flashCookie } from 'cuelight/server';
import { StrictMode } from 'react';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { capture, hideTab, one } from '../../../tests/support/dom.ts';
import { mount, shown } from '../../../tests/support/toasts.tsx';
import { takeFlashCookies } from './cookieJar.ts';

const setFlash = (toasts) => (document.cookie = flashCookie(toasts).header);
const summary = () => toast.getToasts().map(({ type, title, description }) => [type, title, description]);
const mountFlash = () =>
  mount(
    {},
    <StrictMode>
      <FlashToasts />
      <FlashToasts />
    </StrictMode>,
  );

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test('it shows each toast once, as text, and deletes the cookie', async () => {
  const markup = '<img src=x onerror=alert(1)>';
  setFlash([{ type: 'error', title: markup, description: '<b>Porch</b>' }, { title: 'Plain' }]);
  await mountFlash();
  await shown(markup);
  expect([summary(), one('.cue-toast img, .cue-toast b'), document.cookie]).toEqual([
    [
      ['error', markup, '<b>Porch</b>'],
      ['default', 'Plain', undefined],
    ],
    null,
    '',
  ]);
});

test.each(['with', 'without'])(
  'a cookie that comes later shows, each time, %s cookieStore',
  async (support) => {
    if (support === 'without') vi.stubGlobal('cookieStore', undefined);
    await mountFlash();
    for (const count of [1, 2]) {
      setFlash({ title: 'Saved' });
      await expect.poll(summary).toHaveLength(count);
    }
  },
);

describe('with no cookieStore, on a fake clock', () => {
  const send = (type) => dispatchEvent(new Event(type));

  beforeEach(async () => {
    vi.stubGlobal('cookieStore', undefined);
    vi.useFakeTimers({
      toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance'],
    });
    await mount({ duration: 5000 }, <FlashToasts />);
  });

  afterEach(() => void takeFlashCookies());

  /** The toasts that show this long after a cookie has come. */
  function flashAndWait(milliseconds) {
    setFlash({ title: 'Saved' });
    vi.advanceTimersByTime(milliseconds);
    return summary();
  }

  test('the cookie is left alone while the tab is hidden', () => {
    const show = hideTab();
    expect(flashAndWait(5000)).toEqual([]);
    show();
    vi.advanceTimersByTime(1000);
    expect(summary()).toHaveLength(1);
  });

  test('it is left for the next page, however slow the server and whatever is pressed', () => {
    send('beforeunload');
    vi.advanceTimersByTime(60_000);
    ['pointerdown', 'keydown'].forEach(send);
    expect(flashAndWait(1900)).toEqual([]);
  });

  test('it shows here if no page comes, and the next one is not kept waiting', () => {
    send('beforeunload');
    expect(flashAndWait(2500)).toHaveLength(1);
    expect(flashAndWait(1000)).toHaveLength(2);
  });

  test.each([
    ['the slow page comes', () => {}, true],
    ['it has been closed', () => toast.dismiss(), false],
    ['the person leaves after a download', () => send('beforeunload'), false],
  ])('a toast that showed early is passed on, or not, when %s', (_, happen, isPassedOn) => {
    send('beforeunload');
    flashAndWait(2500);
    happen();
    send('pagehide');
    expect(document.cookie.includes('Saved')).toBe(isPassedOn);
  });
});

test('a damaged cookie is deleted, with a warning', async () => {
  const warnings = capture('warn');
  document.cookie = 'cuelight-flash=%7B%22v%22%3A1%2C%22to; Path=/';
  await mountFlash();
  expect([summary(), document.cookie]).toEqual([[], '']);
  expect(warnings()).toContain('is damaged');
});
