import { FlashToasts, toast } from 'cuelight';
import { flashCookie } from 'cuelight/server';
import { StrictMode } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { capture, hideTab, one } from '../../test/dom.ts';
import { mount, shown } from '../../test/toasts.tsx';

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

test.each([
  ['the tab is hidden', hideTab],
  [
    'another page is loading',
    () => {
      dispatchEvent(new Event('beforeunload'));
      return () => dispatchEvent(new Event('pointerdown'));
    },
  ],
])('the cookie is left alone while %s', async (_, begin) => {
  vi.stubGlobal('cookieStore', undefined);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });
  await mountFlash();
  const end = begin();
  setFlash({ title: 'Saved' });
  vi.advanceTimersByTime(5000);
  expect(summary()).toEqual([]);
  end();
  vi.advanceTimersByTime(1000);
  expect(summary()).toHaveLength(1);
});

test('a damaged cookie is deleted, with a warning', async () => {
  const warnings = capture('warn');
  document.cookie = 'cuelight-flash=%7B%22v%22%3A1%2C%22to; Path=/';
  await mountFlash();
  expect([summary(), document.cookie]).toEqual([[], '']);
  expect(warnings()).toContain('is damaged');
});
