import { flashCookie } from 'cuelight/server';
import { NextResponse } from 'next/server';
import { expect, test } from 'vitest';
import { capture } from '../../../tests/support/dom.ts';

const toastsIn = (cookie) => JSON.parse(cookie.value).toasts;

test('it gives the stored format, version 1, as a header and in parts', () => {
  const json = '{"v":1,"toasts":[{"type":"success","title":"Camera added","description":"Porch"}]}';
  expect(flashCookie({ type: 'success', title: 'Camera added', description: 'Porch', id: 7 })).toEqual({
    header: `cuelight-flash=${encodeURIComponent(json)}; Path=/; Max-Age=60; SameSite=Lax`,
    name: 'cuelight-flash',
    value: json,
    options: { path: '/', maxAge: 60, sameSite: 'lax' },
  });
});

test('no text can end the cookie or the header', () => {
  const title = 'a; Domain=example.com\r\nX-Other: 1, \ud83c';
  const cookie = flashCookie({ title });
  expect(new Headers({ 'Set-Cookie': cookie.header }).get('Set-Cookie').split('; ')).toHaveLength(4);
  expect(toastsIn(cookie)[0].title).toBe(title);
});

test('a percent sign survives Next, which decodes the cookie twice', () => {
  const title = '50% done, and %41 is not A';
  const { name, value, options } = flashCookie({ title });
  const response = new NextResponse();
  response.cookies.set(name, value, options);
  const reread = new NextResponse(null, { headers: response.headers }).cookies.get(name);
  expect(toastsIn(reread)[0].title).toBe(title);
});

test.each(['a', '"', '%', '権', 'e\u0301', '👨‍👩‍👧‍👦'])(
  'a long run of %s is cut at a character, and short texts stay whole',
  (character) => {
    const cookie = flashCookie([
      { title: 'Import failed', description: character.repeat(100_000) },
      { title: 'Try again' },
    ]);
    const [first, second] = toastsIn(cookie);
    expect(cookie.header.length).toBeGreaterThan(2900);
    expect(cookie.header.length).toBeLessThan(3100);
    expect([first.title, first.description.replaceAll(character, ''), second.title]).toEqual([
      'Import failed',
      '…',
      'Try again',
    ]);
  },
);

test('of more toasts than can fit, the first are kept, with a warning', () => {
  const warnings = capture('warn');
  const toasts = Array.from({ length: 500 }, (_, index) => ({
    type: 'info',
    title: `Row ${index} was skipped`,
  }));
  const cookie = flashCookie(toasts);
  expect(toastsIn(cookie).length).toBeGreaterThan(20);
  expect(toastsIn(cookie)).toEqual(toasts.slice(0, toastsIn(cookie).length));
  expect(cookie.header.length).toBeLessThan(3100);
  expect(warnings()).toContain('Send fewer');
});

test.each([[undefined], ['Saved'], [{ type: 'success' }], [{ title: new Error('Secret') }]])(
  'the bad input %o never fails the request, and its warning names the fix',
  (input) => {
    const warnings = capture('warn');
    expect(toastsIn(flashCookie(input))).toEqual([]);
    expect(warnings()).toContain('Give it text in `title`');
  },
);
