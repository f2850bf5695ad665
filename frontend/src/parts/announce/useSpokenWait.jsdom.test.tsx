import { act, render, screen } from '@testing-library/react';
import { AsyncBoundary, Loadable, PendingButton } from 'cuelight';
import { StrictMode } from 'react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import '../../../tests/support/fakeClock.ts';

/** In steps, so that React commits between one timer and the next. */
async function pass(ms) {
  for (let done = 0; done < ms; done += 50) await act(() => vi.advanceTimersByTimeAsync(50));
}

// The words are in closed shadow roots, which only their maker gets to see.
let attachShadow;
const said = () => attachShadow.mock.results.map(({ value }) => value.textContent.trim());
beforeEach(() => void (attachShadow = vi.spyOn(Element.prototype, 'attachShadow')));
afterEach(async () => {
  await act(() => vi.runAllTimersAsync());
  attachShadow.mockRestore();
});

const forever = new Promise(() => {});
function Suspends() {
  throw forever;
}

test.each([
  ['In progress', (labels) => <PendingButton pending labels={labels} />],
  ['Loading', (labels) => <Loadable loading labels={labels} />],
  [
    'Loading',
    (labels) => (
      <AsyncBoundary labels={labels}>
        <Suspends />
      </AsyncBoundary>
    ),
  ],
])('part %# says "%s" after its delay, or its own words, or nothing', async (words, part) => {
  for (const labels of [
    undefined,
    { pending: 'Un momento', loading: 'Un momento' },
    { pending: '', loading: '' },
  ]) {
    const before = said();
    const { unmount } = render(part(labels), { wrapper: StrictMode });
    await pass(200);
    expect(said()).toEqual(before);
    await pass(800);
    unmount();
  }
  expect(said()).toEqual([words, 'Un momento']);
});

test('widgets that load together say it once, though one ends early, and a later one says it again', async () => {
  const widgets = (from, to) =>
    Array.from({ length: 12 }, (_, index) => <Loadable key={index} loading={index >= from && index < to} />);
  const { rerender } = render(widgets(0, 10));
  await pass(200);
  rerender(widgets(1, 11));
  await pass(1500);
  expect(said()).toEqual(['Loading']);
  rerender(widgets(1, 12));
  await pass(500);
  expect(said()).toEqual(['Loading', 'Loading']);
});

test('a wait that is over before its turn is not spoken', async () => {
  const { rerender } = render(<Loadable loading />);
  await pass(200);
  rerender(<Loadable loading={false} />);
  await pass(1000);
  expect(said()).toEqual([]);
});

test("an app's query for the same word has one match", async () => {
  render(<Loadable loading fallback={<p>Loading</p>} />);
  await pass(500);
  expect([said(), screen.getAllByText(/loading/i).length]).toEqual([['Loading'], 1]);
});
