// Chromium decides how much to restyle from the selectors of every stylesheet, whether or not they match anything. So one
// careless selector of ours would slow down an app's own updates. These tests count the elements that a change restyles.
import { Skeletonize } from 'cuelight';
import { beforeAll, describe, expect, test } from 'vitest';
import { cdp } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { all, one } from '../../test/dom.ts';

/** A change may restyle its own element and those around it. The card holds 400. */
const FEW = 20;

let trace;

beforeAll(() => {
  cdp().on('Tracing.dataCollected', ({ value }) => trace.events.push(...value));
  cdp().on('Tracing.tracingComplete', () => (trace.isComplete = true));
});

async function countRestyled(change) {
  trace = { events: [], isComplete: false };
  document.body.getBoundingClientRect();
  await cdp().send('Tracing.start', { categories: '-*,devtools.timeline' });
  change();
  document.body.getBoundingClientRect();
  await cdp().send('Tracing.end');
  await expect.poll(() => trace.isComplete).toBe(true);

  const restyles = trace.events.filter(({ name }) => name === 'UpdateLayoutTree');
  return restyles.reduce((sum, { args }) => sum + (args.elementCount ?? 0), 0);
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
    await renderCard();
    expect(await countRestyled(CHANGES[name])).toBeLessThan(FEW);
  });
});

test('the count does see a change that every element inherits', async () => {
  await render(card);
  expect(await countRestyled(() => one('#card').style.setProperty('--size', '1'))).toBeGreaterThan(FEW);
});
