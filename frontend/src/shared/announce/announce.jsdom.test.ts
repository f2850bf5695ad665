import { announce } from 'cuelight';
import { expect, test, vi } from 'vitest';
import { recordAnnouncements } from '../../../test/announcements.ts';
import { all, capture } from '../../../test/dom.ts';
import '../../../test/fakeClock.ts';

test('the regions come first, then every line in order, and nothing is left behind', async () => {
  const said = recordAnnouncements();
  announce('Sorted');
  announce('Sorted');
  announce('<b>Offline</b>', { priority: 'high' });
  expect([all('.cue-layer > [aria-live]').length, document.body.textContent]).toEqual([2, '']);
  await vi.advanceTimersByTimeAsync(200);
  announce('Sorted');
  await vi.runAllTimersAsync();
  expect(said).toEqual(['polite: Sorted', 'polite: Sorted', 'assertive: <b>Offline</b>', 'polite: Sorted']);
  expect([document.body.textContent, all('.cue-layer').length]).toEqual(['', 1]);
});

test('a steady stream is spoken as it comes, after the body was emptied too', async () => {
  document.body.replaceChildren();
  const said = recordAnnouncements();
  for (let count = 1; count <= 10; count++) {
    announce(`Row ${count}`);
    await vi.advanceTimersByTimeAsync(50);
  }
  expect(said.length).toBeGreaterThan(6);
  await vi.runAllTimersAsync();
  expect(said).toHaveLength(10);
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
