import { announce } from 'cuelight';
import { expect, test, vi } from 'vitest';
import { recordAnnouncements } from '../../../tests/support/announcements.ts';
import { all, capture } from '../../../tests/support/dom.ts';
import '../../../tests/support/fakeClock.ts';

test('the regions come first, then one line at a time with the urgent in front, and nothing is left behind', async () => {
  const said = recordAnnouncements();
  announce('Sorted');
  announce('Sorted');
  announce('<b>Offline</b>', { priority: 'high' });
  expect([all('.cue-layer > [aria-live]').length, document.body.textContent]).toEqual([2, '']);
  await vi.advanceTimersByTimeAsync(200);
  expect(said).toEqual(['assertive: <b>Offline</b>']);
  announce('Sorted');
  await vi.runAllTimersAsync();
  expect(said).toEqual(['assertive: <b>Offline</b>', 'polite: Sorted', 'polite: Sorted', 'polite: Sorted']);
  expect([document.body.textContent, all('.cue-layer').length]).toEqual(['', 1]);
});

test('a steady stream is spoken as it comes, after the body was emptied too', async () => {
  document.body.replaceChildren();
  const said = recordAnnouncements();
  for (let count = 1; count <= 10; count++) {
    announce(`Row ${count}`);
    await vi.advanceTimersByTimeAsync(100);
  }
  expect(said.length).toBeGreaterThan(1);
  await vi.runAllTimersAsync();
  expect(said).toHaveLength(10);
});

test('a repeated line differs from the one before it by a space alone', async () => {
  for (let count = 0; count < 3; count++) announce('Sorted');
  await vi.advanceTimersByTimeAsync(1000);
  const [first, second, third] = all('[aria-live] > p').map((line) => line.textContent);
  expect([first === second, second === third, second.trim()]).toEqual([false, false, 'Sorted']);
  await vi.runAllTimersAsync();
});

test('a flood of one text builds no queue', async () => {
  const said = recordAnnouncements();
  for (let count = 0; count < 100; count++) announce('Again');
  await vi.advanceTimersByTimeAsync(200);
  expect(said).toHaveLength(100);
  await vi.runAllTimersAsync();
});

test.each([
  [[undefined], 'Pass a string', []],
  [[{ text: 'Hello' }], 'Pass a string', []],
  [['Hello', { priority: 'assertive' }], "{ priority: 'high' }", ['polite: Hello']],
  [['Hello', 'high'], "{ priority: 'high' }", ['polite: Hello']],
])('%j gets a warning that names the fix', async (given, warning, expected) => {
  const [said, warnings] = [recordAnnouncements(), capture('warn')];
  announce(...given);
  await vi.runAllTimersAsync();
  expect([warnings(), said]).toEqual([expect.stringContaining(warning), expected]);
});
