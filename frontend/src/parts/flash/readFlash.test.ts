import { flashCookie } from 'cuelight/server';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { capture } from '../../../tests/support/dom.ts';
import { readFlash } from './readFlash.ts';

const encode = (content) => encodeURIComponent(JSON.stringify(content));
const valueOf = ({ header }) => header.slice('cuelight-flash='.length, header.indexOf(';'));

// Each was copied from the Set-Cookie header that the named program wrote for this title.
const TITLE = 'Café 1+1; "A/B", 50% 🎥';
test.each([
  [
    'Rack 2.2, under Rails',
    '%7B%22v%22%3A1%2C%22toasts%22%3A%5B%7B%22type%22%3A%22success%22%2C%22title%22%3A%22Caf%C3%A9+1%2B1%3B+%5C%22A%2FB%5C%22%2C+50%25+%F0%9F%8E%A5%22%7D%5D%7D',
  ],
  [
    'Django 3.2, given quote(json)',
    '"%7B%22v%22%3A%201%2C%20%22toasts%22%3A%20%5B%7B%22type%22%3A%20%22success%22%2C%20%22title%22%3A%20%22Caf%5Cu00e9%201%2B1%3B%20%5C%22A/B%5C%22%2C%2050%25%20%5Cud83c%5Cudfa5%22%7D%5D%7D"',
  ],
  [
    'Django 3.2, given bare JSON',
    String.raw`"{\"v\": 1\054 \"toasts\": [{\"type\": \"success\"\054 \"title\": \"Caf\\u00e9 1+1\073 \\\"A/B\\\"\054 50% \\ud83c\\udfa5\"}]}"`,
  ],
  [
    'PHP 8.2, setcookie',
    '%7B%22v%22%3A1%2C%22toasts%22%3A%5B%7B%22type%22%3A%22success%22%2C%22title%22%3A%22Caf%5Cu00e9%201%2B1%3B%20%5C%22A%5C%2FB%5C%22%2C%2050%25%20%5Cud83c%5Cudfa5%22%7D%5D%7D',
  ],
  [
    'PHP 8.2, setrawcookie with urlencode',
    '%7B%22v%22%3A1%2C%22toasts%22%3A%5B%7B%22type%22%3A%22success%22%2C%22title%22%3A%22Caf%5Cu00e9+1%2B1%3B+%5C%22A%5C%2FB%5C%22%2C+50%25+%5Cud83c%5Cudfa5%22%7D%5D%7D',
  ],
  [
    'PHP 8.2, setcookie of a value that was encoded already',
    '%257B%2522v%2522%253A1%252C%2522toasts%2522%253A%255B%257B%2522type%2522%253A%2522success%2522%252C%2522title%2522%253A%2522Caf%255Cu00e9%25201%252B1%253B%2520%255C%2522A%255C%252FB%255C%2522%252C%252050%2525%2520%255Cud83c%255Cudfa5%2522%257D%255D%257D',
  ],
])('it reads the cookie of %s', (_, value) => {
  expect(readFlash(value)).toEqual([{ type: 'success', title: TITLE }]);
});

test('it reads back whatever text flashCookie was given', () => {
  const text = fc.string({ unit: 'binary', maxLength: 40 }).filter((each) => each.trim());
  const roundTrip = fc.property(text, text, (title, description) => {
    const toast = { type: 'info', title, description };
    expect(readFlash(valueOf(flashCookie(toast)))).toEqual([toast]);
  });
  fc.assert(roundTrip, { seed: 14 });
});

test('a cookie that is cut short anywhere gives nothing, and a warning', () => {
  const warnings = capture('warn');
  const value = valueOf(flashCookie({ title: TITLE }));
  for (let length = 1; length < value.length; length++) expect(readFlash(value.slice(0, length))).toEqual([]);
  expect(warnings()).toContain('is damaged');
});

test.each([
  ['a later version', { v: 2, toasts: [{ title: 'New' }] }, [], 'Update cuelight'],
  ['no version', { toasts: [{ title: 'Old' }] }, [], 'is damaged'],
  ['no list', { v: 1, toasts: { title: 'One' } }, [], 'is damaged'],
  ['null', null, [], 'is damaged'],
  [
    'bad toasts beside a good one',
    { v: 1, toasts: [null, 'x', { title: {} }, { title: 'Kept' }] },
    [{ title: 'Kept' }],
    'has no title',
  ],
  ['only a description', { v: 1, toasts: [{ description: 'Kept' }] }, [{ title: 'Kept' }], 'has no title'],
  [
    'a type that is a method',
    { v: 1, toasts: [{ type: 'dismiss', title: 'Kept' }] },
    [{ title: 'Kept' }],
    'unknown type',
  ],
  [
    'a toast that could never end',
    { v: 1, toasts: [{ type: 'loading', title: 'Kept' }] },
    [{ title: 'Kept' }],
    'unknown type',
  ],
  [
    'other options',
    { v: 1, toasts: [{ title: 'Kept', description: [1], id: 1, action: {}, duration: 0 }] },
    [{ title: 'Kept' }],
    'not text',
  ],
])('%s gives what can be read, and a warning', (_, content, toasts, warning) => {
  const warnings = capture('warn');
  expect(readFlash(encode(content))).toEqual(toasts.map((toast) => ({ type: 'default', ...toast })));
  expect(warnings()).toContain(warning);
});
