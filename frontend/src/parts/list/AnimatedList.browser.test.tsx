import { AnimatedList, setMotionPreference } from 'cuelight';
import fc from 'fast-check';
import { StrictMode } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { axeViolations } from '../../../tests/support/axe.ts';
import { all, capture, nextFrame, one, rect, sampleUntil, settled } from '../../../tests/support/dom.ts';
import { mountInActivity } from '../../../tests/support/mountInActivity.tsx';
import { translatePage } from '../../../tests/support/translate.ts';

const range = (length, from = 0) => Array.from({ length }, (_, index) => from + index);
const rows = () => all('.row');
const texts = () => rows().map((row) => row.textContent);
const row = (item) => rows().find((each) => each.textContent === `${item}`);
const animated = () => [...new Set(document.getAnimations().map(({ effect }) => effect.target))];
/** Milliseconds until an entry starts to show its row. */
function delayOf({ effect }) {
  const { computedOffset } = effect.getKeyframes().findLast(({ opacity }) => opacity === '0');
  return computedOffset * effect.getTiming().duration;
}
const delays = () => document.getAnimations().map(delayOf);
const rewind = () => document.getAnimations().forEach((animation) => (animation.currentTime = 0));

const list = (items, props) => (
  <StrictMode>
    <AnimatedList
      items={items}
      keyExtractor={(item) => item}
      itemClassName="row"
      renderItem={(item) => <div style={{ height: 40 }}>{item}</div>}
      {...props}
    />
  </StrictMode>
);

async function start(ui) {
  const screen = await render(ui);
  await settled();
  return screen;
}

afterEach(() => scrollTo(0, 0));

test('items enter in turn, and one added later does not wait for its index', async () => {
  const screen = await render(list(range(4)));
  expect(delays().map(Math.round)).toEqual([0, 50, 100, 150]);
  await settled();
  await screen.rerender(list(range(5)));
  expect([animated(), delays()]).toEqual([[row(4)], [0]]);
  await settled();
  expect(
    rows()
      .map((each) => each.style.cssText)
      .join(''),
  ).toBe('');
});

test('of 1,000 items only those in view animate, within half a second', async () => {
  const screen = await render(list(range(1000)));
  expect(animated()).toEqual(rows().slice(0, 20));
  expect(Math.max(...delays())).toBeCloseTo(400);
  await settled();
  await screen.rerender(list(range(500)));
  expect([rows().length, animated()]).toEqual([500, []]);
});

test('a removed item leaves inert in its place, then the rest glide up', async () => {
  const screen = await start(list(['a', 'b', 'c']));
  const { top } = rect(row('c'));
  await screen.rerender(list(['a', 'c']));
  expect([texts(), row('b').inert]).toEqual([['a', 'b', 'c'], true]);
  const tops = await sampleUntil(
    () => rect(row('c')).top === top - 40,
    () => rect(row('c')).top,
  );
  expect(tops.some((each) => each < top && each > top - 40)).toBe(true);
  expect(texts()).toEqual(['a', 'c']);
});

test.each([
  ['a list', {}],
  ['a grid', { as: 'div', className: 'grid' }],
])('in %s a reorder glides from the old places', async (_, props) => {
  await render(<style>{'.grid { display: grid; grid-template-columns: repeat(3, 1fr) }'}</style>);
  const screen = await start(list(range(6), props));
  const places = () => range(6).map((item) => [rect(row(item)).x, rect(row(item)).y].map(Math.round));
  const before = places();
  await screen.rerender(list(range(6).reverse(), props));
  rewind();
  expect(places()).toEqual(before);
  await settled();
  expect(places()).toEqual(before.reverse());
});

describe.each([
  ['the window', (ui) => ui, () => document.scrollingElement],
  [
    'a box without scroll anchoring',
    (ui) => (
      <div id="box" style={{ height: 300, overflow: 'auto', overflowAnchor: 'none' }}>
        {ui}
      </div>
    ),
    () => one('#box'),
  ],
])('scrolled in %s', (_, wrap, scroller) => {
  test('it does not jump when items come or go above, nor follow a row on a reverse', async () => {
    const screen = await start(wrap(list(range(200))));
    scroller().scrollTop = 2010;
    await nextFrame();
    const { top } = rect(row(52));
    for (const items of [range(205, -5), range(180, 20)]) {
      await screen.rerender(wrap(list(items)));
      await nextFrame();
      expect([rect(row(52)).top, animated()]).toEqual([top, []]);
    }
    const { scrollTop } = scroller();
    await screen.rerender(wrap(list(range(180, 20).reverse())));
    await settled();
    expect(scroller().scrollTop).toBe(scrollTop);
  });
});

test('overlapping removals, re-adds and reorders end with the DOM equal to the data', async () => {
  const steps = fc.array(
    fc.record({ items: fc.shuffledSubarray(range(8)), frames: fc.constantFrom(0, 1, 5, 13) }),
    { minLength: 2, maxLength: 6 },
  );
  const props = { variant: 'slideIn', staggerDelay: 0.01, emptyState: 'Empty' };
  await fc.assert(
    fc.asyncProperty(steps, async (steps) => {
      const screen = await render(list(range(8), props));
      try {
        for (const { items, frames } of steps) {
          await screen.rerender(list(items, props));
          expect(
            rows()
              .filter((each) => !each.inert)
              .map((each) => +each.textContent),
          ).toEqual(items);
          for (const _ of range(frames)) await nextFrame();
        }
        const { items } = steps.at(-1);
        await expect.poll(() => screen.container.textContent).toBe(items.join('') || 'Empty');
        await settled();
        expect(all('[inert],.row[style*=":"]')).toEqual([]);
      } finally {
        await screen.unmount();
      }
    }),
    { seed: 20261220, numRuns: 20, endOnFailure: true },
  );
}, 90_000);

test('as a tbody its columns hold their widths, and its empty state spans them', async () => {
  const table = (items) => (
    <table style={{ width: 600 }}>
      <thead>
        <tr>
          <th>Name</th>
          <th>Count</th>
        </tr>
      </thead>
      {list(items, {
        as: 'tbody',
        emptyState: 'Nothing',
        renderItem: (item) => (
          <>
            <td>Camera {item}</td>
            <td>{item}</td>
          </>
        ),
      })}
    </table>
  );
  const screen = await start(table(range(4)));
  const widths = () => [...new Set(all('tr').map((each) => each.cells[0].offsetWidth))].join();
  const before = widths();
  await screen.rerender(table([3, 0, 2]));
  expect(new Set(await sampleUntil(() => rows().length === 3 && !animated().length, widths))).toEqual(
    new Set([before]),
  );
  await screen.rerender(table([]));
  await expect
    .poll(() => all('td').map((cell) => [cell.textContent, cell.colSpan]))
    .toEqual([['Nothing', 2]]);
  await settled();
  expect(await axeViolations()).toEqual([]);
});

test('the empty state shows for undefined, fades out over new items, and comes back after the last exit', async () => {
  const props = { emptyState: <p style={{ margin: 0 }}>Empty</p> };
  const screen = await start(list(undefined, props));
  const { top } = rect(one('p'));
  await screen.rerender(list(['a'], props));
  expect([rect(one('p')).top, rect(row('a')).top, animated().length]).toEqual([top, top, 2]);
  await expect.poll(() => screen.container.textContent).toBe('a');
  await screen.rerender(list([], props));
  const inSight = () =>
    all('.row,p')
      .filter((each) => !each.closest('[data-cue-waiting]'))
      .map((each) => `${each.textContent} at ${rect(each).top - top}`)
      .join();
  const frames = await sampleUntil(() => !row('a'), inSight);
  expect([[...new Set(frames)], animated()]).toEqual([['a at 0', 'Empty at 0'], [one('.cue-list-empty')]]);
});

test('duplicate keys and items that are no array get a warning, and nothing is lost', async () => {
  const warnings = capture('warn');
  const screen = await render(list(['a', 'a', 'b']));
  expect([texts(), warnings()]).toEqual([['a', 'a', 'b'], expect.stringContaining('duplicate key "a"')]);
  await screen.rerender(list({ data: [] }));
  expect(warnings()).toContain('not an array');
});

test('reducing motion ends entries and exits at once, and later changes are instant', async () => {
  const screen = await start(list(range(3)));
  await screen.rerender(list([0, 2, 3]));
  setMotionPreference('reduce');
  expect(animated()).toEqual([]);
  await expect.poll(texts).toEqual(['0', '2', '3']);
  await screen.rerender(list([3, 0]));
  expect([texts(), animated(), all('ul.motion-reduce').length]).toEqual([['3', '0'], [], 1]);
});

describe('getItemProps', () => {
  test('gives a row attributes, handlers, a ref, and classes beside itemClassName', async () => {
    const errors = capture('error');
    const onClick = vi.fn();
    const ref = { current: null };
    const getItemProps = (item, index) =>
      item === 'b'
        ? { key: 'theirs', ref, className: 'picked', 'data-index': index, onClick: () => onClick(item) }
        : undefined;
    await start(list(['a', 'b'], { getItemProps }));
    await userEvent.click(row('b'));
    expect(rows().map((each) => [each.className, each.dataset.index])).toEqual([
      ['row', undefined],
      ['row picked', '1'],
    ]);
    expect([onClick.mock.calls, ref.current, errors()]).toEqual([[['b']], row('b'), '']);
  });

  test('a row keeps its props while it leaves, and its own style when it comes back', async () => {
    const props = { getItemProps: (item) => ({ 'data-name': item, style: { opacity: 0.5 } }) };
    const screen = await render(list(['a', 'b'], props));
    const opacities = await sampleUntil(
      () => animated().length === 0,
      () => Number(getComputedStyle(row('b')).opacity),
    );
    expect(Math.max(...opacities)).toBe(0.5);
    await screen.rerender(list(['a'], props));
    expect([row('b').dataset.name, row('b').inert]).toEqual(['b', true]);
    await screen.rerender(list(['a', 'b'], props));
    await settled();
    expect([row('b').style.cssText, row('b').inert]).toEqual(['opacity: 0.5;', false]);
  });
});

describe.each(['ul', 'tbody'])('a %s is never taller than it was or will be', (as) => {
  const props = { emptyState: 'Empty', staggerDelay: 0 };
  const cell = (item) => <td style={{ height: 40 }}>{item}</td>;
  const ui = (items) => (
    <div id="frame">
      {as === 'ul' ? list(items, props) : <table>{list(items, { ...props, as, renderItem: cell })}</table>}
    </div>
  );

  test.each([
    ['the next ten', range(10), [range(10, 10)]],
    ['half of them replaced', range(10), [range(10, 5)]],
    ['a short last page', range(10), [range(3, 10)]],
    ['a longer page', range(3), [range(10, 10)]],
    ['a moment of no data between pages', range(10), [undefined, range(10, 10)]],
    ['rows in place of the empty state', [], [range(2)]],
  ])('with %s', async (_, first, changes) => {
    const height = () => one('#frame').offsetHeight;
    const screen = await start(ui(first));
    const before = height();
    for (const items of changes) await screen.rerender(ui(items));
    const last = changes.at(-1).join('');
    const heights = await sampleUntil(() => one('#frame').textContent === last && !animated().length, height);
    expect(Math.max(...heights)).toBeLessThanOrEqual(Math.max(before, height()));
  });
});

describe('in a table with a pager', () => {
  const cells = (item) => (
    <>
      <td style={{ height: 40 }}>{item}</td>
      <td width="70%" />
    </>
  );
  const ui = (items) => (
    <>
      <table style={{ width: 600 }}>{list(items, { as: 'tbody', renderItem: cells })}</table>
      <nav style={{ height: 20 }} />
    </>
  );
  const lastEnd = () =>
    Math.max(...document.getAnimations().map(({ effect }) => effect.getComputedTiming().endTime));

  test.each([
    ['the next page', range(10), [range(10, 10)]],
    ['the next page, after a moment of no data', range(10), [undefined, range(10, 10)]],
    ['a filter that keeps two rows', range(10), [[0, 5, ...range(8, 20)]]],
    ['a sort that brings other rows into view', range(200), [range(200).reverse()]],
  ])('%s is whole within 100 ms', async (_, first, changes) => {
    const screen = await start(ui(first));
    for (const items of changes) await screen.rerender(ui(items));
    const entries = row(changes.at(-1)[9]).getAnimations();
    expect(entries.map(({ effect }) => effect.getComputedTiming().endTime < 100)).toEqual([true]);
  });

  test('so is a jump in a windowed list, where a few old rows are still in view', async () => {
    const windowed = (first) => (
      <div id="box" style={{ height: 400, overflow: 'auto' }}>
        <div style={{ paddingTop: first * 40, height: 8000, boxSizing: 'border-box' }}>
          {list(range(13, first))}
        </div>
      </div>
    );
    const screen = await start(windowed(0));
    one('#box').scrollTop = 400;
    await screen.rerender(windowed(10));
    expect([animated().length, lastEnd() < 100, one('#box').scrollTop]).toEqual([7, true, 400]);
  });

  test.each([
    ['at once', []],
    ['during the exit', [[0, 1, 3, 4]]],
  ])('a row leaves from its place when the next arrives %s, and the pager stays', async (_, before) => {
    const screen = await start(ui(range(5)));
    const places = (tr) =>
      [...tr.cells].map((cell) => [rect(cell).x, rect(cell).y, rect(cell).width].map(Math.round));
    const [pagerTop, cellPlaces] = [rect(one('nav')).top, places(row(2))];
    for (const items of [...before, [0, 1, 3, 4, 5]]) await screen.rerender(ui(items));
    expect([row(2).inert, row(2).getAnimations().length, places(row(2))]).toEqual([true, 1, cellPlaces]);
    const pagerTops = await sampleUntil(
      () => !row(2) && animated().length === 0,
      () => rect(one('nav')).top,
    );
    expect([[...new Set(pagerTops)], texts().join('')]).toEqual([[pagerTop], '01345']);
  });
});

test('a row that comes back during its exit turns round from where its picture was', async () => {
  const screen = await start(list(['a', 'b']));
  await screen.rerender(list(['a']));
  const [exit] = row('b').getAnimations();
  exit.pause();
  exit.currentTime = 100;
  const { opacity } = getComputedStyle(row('b'));
  await screen.rerender(list(['a', 'b']));
  const [first] = row('b').getAnimations()[0].effect.getKeyframes();
  expect([texts(), row('b').inert, first.opacity]).toEqual([['a', 'b'], false, opacity]);
});

test('right to left, rows slide in from the right', async () => {
  await render(<div dir="rtl">{list(['a'], { variant: 'slideIn' })}</div>);
  rewind();
  expect(rect(row('a')).left - rect(one('ul')).left).toBe(20);
});

test('on a translated page, text rows and the empty state change, come and go', async () => {
  const ui = (items, unit) =>
    list(items, {
      renderItem: (item) => (
        <>
          {item} {unit}
          {unit === 'km' && '!'}
        </>
      ),
      emptyState: <>No {unit}</>,
    });
  const screen = await start(ui([1, 2], 'km'));
  for (const [items, unit, text] of [
    [[1, 2], 'm', '1 m2 m'],
    [[], 'm', 'No m'],
    [[], 'km', 'No km'],
    [[3], 'km', '3 km!'],
  ]) {
    translatePage();
    await screen.rerender(ui(items, unit));
    await expect.poll(() => screen.container.textContent).toBe(text);
  }
});

describe('in an Activity', () => {
  test('rows that changed while it was hidden are simply there when it shows', async () => {
    const show = mountInActivity();
    show('visible', list(['a', 'b', 'c']));
    await settled();
    show('hidden', list(['a', 'c']));
    await nextFrame();
    show('visible', list(['c', 'a']));
    expect([texts(), animated()]).toEqual([['c', 'a'], []]);
  });

  test('hidden during an exit, the row is gone when it shows, and later rows still have theirs', async () => {
    const show = mountInActivity();
    show('visible', list(['a', 'b', 'c']));
    await settled();
    show('visible', list(['a', 'c']));
    show('hidden', list(['a', 'c']));
    show('visible', list(['a', 'c']));
    expect(texts()).toEqual(['a', 'c']);
    show('visible', list(['a']));
    expect(row('c').inert).toBe(true);
    await expect.poll(texts).toEqual(['a']);
  });
});

test('a page that prints while rows enter prints them whole', async () => {
  await render(list(range(5)));
  dispatchEvent(new Event('beforeprint'));
  expect(rows().map((each) => getComputedStyle(each).opacity)).toEqual(['1', '1', '1', '1', '1']);
});
