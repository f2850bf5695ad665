import { describe, expect, test } from 'vitest';
import { compareRows } from '../compareRows.ts';
import { readChange } from './readChange.ts';

describe.each(['start', 'end'])('live at the %s', (live) => {
  /** Each letter is a row, and the newest is written first. */
  const rowsOf = (text) =>
    new Map((live === 'start' ? [...text] : [...text].reverse()).map((key) => [key, {}]));
  const read = (before, after, newest = before[0]) =>
    readChange(compareRows(rowsOf(before), rowsOf(after)), live, newest);

  test.each([
    ['two arrivals', 'abcd', 'XYabcd', 2, true],
    ['arrivals in a capped list', 'abcd', 'XYab', 2, true],
    ['an arrival with older items', 'abcd', 'Xabcdef', 1, true],
    ['an arrival with a deletion', 'abcd', 'Xabd', 1, false],
    ['an arrival in place of the newest', 'abcd', 'Xbcd', 1, false],
    ['arrivals with a late row', 'abcd', 'XYaZbcd', 2, false],
    ['a first load', '', 'abcd', 0, false],
    ['older items', 'abcd', 'abcdef', 0, false],
    ['a sort', 'abcd', 'dcba', 0, false],
    ['a narrower filter', 'abcdef', 'bdf', 0, false],
    ['a wider filter', 'bdf', 'abcdef', 0, false],
    ['a wider filter around one run of rows', 'cd', 'abcdef', 0, false],
    ['another filter', 'ace', 'bdf', 0, false],
    ['another filter that shares a row', 'bcde', 'ae', 0, false],
  ])('%s', (_, before, after, arrivalCount, isOnlyArrivals) => {
    expect(read(before, after)).toMatchObject({ arrivalCount, isOnlyArrivals });
  });

  test('newest rows that a filter had hidden are no arrivals when they return', () => {
    expect(read('cdef', 'abcdef', 'a').arrivalCount).toBe(0);
  });
});
