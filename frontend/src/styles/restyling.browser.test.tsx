// Chromium decides how much to restyle from the selectors of every stylesheet, whether or not they match anything. So one
// careless selector of ours would slow down an app's own updates. These tests count the elements that a change restyles.
import { Skeletonize } from 'cuelight';
import { beforeAll, describe, expect, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { cleanup, render } from 'vitest-browser-react';
import { all, nextFrame, one } from '../../test/dom.ts';

/** A change may restyle its own element and those around it. The card holds 400. */
const FEW = 20;

let trace;

beforeAll(() => {
  cdp().on('Tracing.dataCollected', ({ value }) => trace.events.push(...value));
  cdp().on('Tracing.tracingComplete', () => (trace.isComplete = true));
});

/** The count, or undefined if the trace missed the change. The page's process starts to record a little after the browser. */
async function traceRestyled(change) {
  trace = { events: [], isComplete: false };
  await cdp().send('Tracing.start', { categories: '-*,devtools.timeline' });
  await nextFrame();
  document.body.getBoundingClientRect();
  console.timeStamp('before');
  change();
  document.body.getBoundingClientRect();
  console.timeStamp('after');
  await cdp().send('Tracing.end');
  await expect.poll(() => trace.isComplete).toBe(true);

  const [start, end] = ['before', 'after'].map(
    (mark) => trace.events.find(({ args }) => args?.data?.message === mark)?.ts,
  );
  if (start === undefined || end === undefined) return undefined;
  const restyles = trace.events.filter(
    ({ name, ts }) => name === 'UpdateLayoutTree' && ts >= start && ts <= end,
  );
  return restyles.reduce((sum, { args }) => sum + (args.elementCount ?? 0), 0);
}

/** Counts only from a trace that holds the marks on both sides of the change, so an empty one can never pass. */
async function countRestyled(renderScene, change) {
  for (let attempts = 0; attempts < 5; attempts++) {
    await cleanup();
    await renderScene();
    const count = await traceRestyled(change);
    if (count !== undefined) return count;
  }
  throw new Error('No trace held the change.');
}

const card = (
  <section id="card">
    <h2 data-cue-skeleton="keep">Events</h2>
    <ul>
      {Array.from({ length: 100 }, (_, row) => (
        <li key={row}>
          <b>Event {row}</b> <span>Front door</span> <button>Open</button>
        </li>
      ))}
    </ul>
  </section>
);

const CHANGES = {
  'an inline style': () => (one('#card').style.marginTop = '1px'),
  'a class': () => one('#card').classList.add('is-open'),
  'data-state': () => (one('#card').dataset.state = 'open'),
  'data-mobile': () => (one('#card').dataset.mobile = 'true'),
  'a role': () => (one('#card').role = 'region'),
  'aria-busy': () => (one('#card').ariaBusy = 'true'),
  'new text': () => (one('#card b').textContent = 'Renamed'),
  'a new element': () => all('#card span').at(-1).append(document.createElement('div')),
};

async function renderLoadedSkeleton() {
  const ui = (loading) => (
    <Skeletonize loading={loading} minDuration={0}>
      {card}
    </Skeletonize>
  );
  const screen = await render(ui(true));
  expect(getComputedStyle(one('#card b')).textDecorationLine).toBe('underline');
  await screen.rerender(ui(false));
}

describe.each([
  ["in the app's own markup", () => render(card)],
  ['in a Skeletonize that has loaded', renderLoadedSkeleton],
])('%s', (_, renderCard) => {
  test.each(Object.keys(CHANGES))('%s restyles only a few elements', async (name) => {
    expect(await countRestyled(renderCard, CHANGES[name])).toBeLessThan(FEW);
  });
});

test('the count does see a change that every element inherits', async () => {
  const change = () => one('#card').style.setProperty('--size', '1');
  expect(await countRestyled(() => render(card), change)).toBeGreaterThan(FEW);
});
