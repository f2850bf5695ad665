import { AnimatedList, AnimatedModal, setMotionPreference } from 'cuelight';
import fc from 'fast-check';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { axeViolations } from '../../../../tests/support/axe.ts';
import { all, capture, hideTab, nextFrame, one, rect, settled } from '../../../../tests/support/dom.ts';
import { mountInActivity } from '../../../../tests/support/mountInActivity.tsx';

/** The items from one number up to another. A higher number is newer. */
const span = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);
const row = (item) => one(`[data-item="${item}"]`);
const button = () => one('.cue-new-items button');
const count = () => button()?.textContent;
const animatedRows = () => document.getAnimations().filter(({ effect }) => effect.target.dataset.item);
const twoFrames = () => nextFrame().then(nextFrame);

function isOnTop(element) {
  const { left, top, width, height } = rect(element);
  return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
}

function feedOf(live, items, { height = 40, ...props } = {}) {
  const Cell = props.as === 'tbody' ? 'td' : 'div';
  return (
    <AnimatedList
      live={live}
      items={live === 'start' ? items.toReversed() : items}
      keyExtractor={(item) => item}
      getItemProps={(item) => ({ 'data-item': item })}
      renderItem={(item) => <Cell style={{ height, padding: 0 }}>Event {item}</Cell>}
      staggerDelay={0}
      {...props}
    />
  );
}

function newContainer() {
  const container = document.body.appendChild(document.createElement('main'));
  onTestFinished(() => {
    container.remove();
    scrollTo(0, 0);
  });
  return container;
}

const box = (list, style) => (
  // eslint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must be able to scroll the box.
  <div className="box" tabIndex={0} style={{ height: 300, overflow: 'auto', ...style }}>
    {list}
  </div>
);
const table = (list) => (
  <table style={{ width: '100%' }}>
    <thead style={{ position: 'sticky', top: 0, zIndex: 5, height: 50, background: 'white' }}>
      <tr>
        <th>Event</th>
      </tr>
    </thead>
    {list}
  </table>
);
const bar = (edge) => (
  <div style={{ position: 'sticky', [edge]: 0, zIndex: 5, height: 80, background: 'white' }} />
);

const SCENES = {
  'a box': { wrap: box },
  'a positioned box with padding and no scroll anchoring': {
    wrap: (list) => box(list, { position: 'relative', padding: 16, overflowAnchor: 'none' }),
  },
  'a list that scrolls itself': {
    props: { className: 'box' },
    wrap: (list) => (
      <>
        <style>{'.box { height: 300px; overflow: auto }'}</style>
        {list}
      </>
    ),
  },
  'the window, between sticky bars': {
    wrap: (list) => (
      <>
        {bar('top')}
        {list}
        {bar('bottom')}
      </>
    ),
  },
  'a table in a box, with a sticky head': { props: { as: 'tbody' }, wrap: (list) => box(table(list)) },
  'a table in the window, in a wrapper that scrolls sideways': {
    props: { as: 'tbody' },
    wrap: (list) => <div style={{ position: 'relative', overflowX: 'auto' }}>{table(list)}</div>,
  },
};

/** Mounts a live list. `show` commits at once, so that a test sees what the next frame would. */
async function start(live, { wrap = box, props } = {}, items = span(0, 100)) {
  const root = createRoot(newContainer());
  onTestFinished(() => root.unmount());
  const draw = (next, more) =>
    flushSync(() => root.render(<StrictMode>{wrap(feedOf(live, next, { ...props, ...more }))}</StrictMode>));
  const scroller = () => one('.box') ?? document.scrollingElement;
  draw(items);
  await settled();
  return {
    scroller,
    show: draw,
    async scrollAway(distance) {
      scroller().scrollTop += live === 'start' ? distance : -distance;
      await twoFrames();
    },
  };
}

describe.each(['start', 'end'])('live at the %s', (live) => {
  describe.each(Object.entries(SCENES))('in %s', (_, scene) => {
    test('it follows, then holds still and counts, and the button goes to the newest', async () => {
      const { show, scrollAway } = await start(live, scene);
      expect([isOnTop(row(99)), count()]).toEqual([true, undefined]);
      show(span(2, 102));
      await settled();
      expect([isOnTop(row(101)), count()]).toEqual([true, undefined]);

      await scrollAway(1000);
      const { top } = rect(row(72));
      for (const [items, text] of [
        [span(2, 103), '1 new'],
        [span(5, 105), '3 new'],
        [span(-20, 105), '3 new'],
        [span(30, 130), '28 new'],
      ]) {
        show(items);
        expect([rect(row(72)).top, count(), animatedRows()]).toEqual([top, text, []]);
        await twoFrames();
        expect([rect(row(72)).top, isOnTop(button())]).toEqual([top, true]);
      }
      expect(rect(button()).top < top).toBe(live === 'start');

      await userEvent.click(button());
      expect([isOnTop(row(129)), count()]).toEqual([true, undefined]);
      show(span(31, 131));
      await settled();
      expect([isOnTop(row(130)), count()]).toEqual([true, undefined]);
    });
  });

  test('the count falls as arrivals are scrolled past or deleted, and does not rise again', async () => {
    const { show, scrollAway } = await start(live);
    await scrollAway(400);
    show(span(0, 110));
    await scrollAway(-400);
    expect(count()).toBe('10 new');
    await scrollAway(-120);
    expect(count()).toBe('7 new');
    await scrollAway(600);
    expect(count()).toBe('7 new');
    show(span(0, 110).filter((item) => item !== 108 && item !== 5));
    expect(count()).toBe('6 new');
    await scrollAway(-5000);
    expect(count()).toBe(undefined);
    show(span(0, 107).concat(107, 109, 110));
    await settled();
    expect(isOnTop(row(110))).toBe(true);
  });

  test('through any arrivals, drops, older items and scrolling, rows hold and the count is of the unseen', async () => {
    const step = fc.record({
      arrivals: fc.nat(5),
      older: fc.integer({ min: -5, max: 5 }),
      scrolledRows: fc.integer({ min: -9, max: 6 }),
      waitsForFrame: fc.boolean(),
    });
    const { show, scroller } = await start(
      live,
      { wrap: (list) => box(list, { overflowAnchor: 'none' }) },
      span(0, 200),
    );
    let [oldest, end, rowsAway, unseen] = [0, 200, 0, 0];
    for (const { arrivals, older, scrolledRows, waitsForFrame } of fc.sample(step, {
      seed: 23,
      numRuns: 80,
    })) {
      scroller().scrollTop += scrolledRows * (live === 'start' ? 40 : -40);
      rowsAway = Math.max(rowsAway + scrolledRows, 0);
      if (waitsForFrame) await nextFrame();
      const read = row(end - rowsAway - 3);
      const placeOfRead = () => read.offsetTop - scroller().scrollTop;
      const place = placeOfRead();
      [oldest, end] = [oldest - older, end + arrivals];
      show(span(oldest, end));
      if (arrivals === 0 && older === 0) await twoFrames();
      unseen = Math.min(unseen, rowsAway);
      if (rowsAway > 0) {
        [rowsAway, unseen] = [rowsAway + arrivals, unseen + arrivals];
        expect(placeOfRead()).toBe(place);
      }
      expect(count()).toBe(unseen > 0 ? `${unseen} new` : undefined);
      for (const animation of document.getAnimations()) animation.finish();
      await twoFrames();
    }
  });

  test('a first load and a change of filter count nothing', async () => {
    const { show, scrollAway } = await start(live, { props: { emptyState: 'None' } }, []);
    const all200 = span(0, 200);
    show(all200.filter((item) => item % 2 === 0));
    await settled();
    expect([isOnTop(row(198)), count()]).toEqual([true, undefined]);
    await scrollAway(1000);
    for (const items of [all200, all200.filter((item) => item % 3 === 0), span(300, 400), [], all200]) {
      show(items);
      await settled();
      expect(count()).toBe(undefined);
    }
    expect(isOnTop(row(199))).toBe(true);
  });

  test.each(['auto', 'none'])(
    'rows of a fractional height do not creep, with anchoring %s',
    async (anchor) => {
      const scene = { props: { height: 40.3 }, wrap: (list) => box(list, { overflowAnchor: anchor }) };
      const { show, scrollAway } = await start(live, scene);
      await scrollAway(400);
      const { top } = rect(row(86));
      for (const step of span(1, 60)) {
        show(span(step, 100 + step));
        if (step % 10 === 0) await nextFrame();
        expect(Math.abs(rect(row(86)).top - top)).toBeLessThan(1);
      }
    },
  );

  test('rows hold when the top one in view goes or moves along with an arrival', async () => {
    const { show, scrollAway } = await start(live, { wrap: (list) => box(list, { overflowAnchor: 'none' }) });
    await scrollAway(1000);
    const topItem = () =>
      Number(all('[data-item]').find((each) => rect(each).bottom > rect(one('.box')).top).dataset.item);
    const { top } = rect(row(71));
    const withoutTop = span(0, 103).filter((item) => item !== topItem());
    show(withoutTop);
    await settled();
    expect([rect(row(71)).top, count()]).toEqual([top, '3 new']);
    const moved = topItem();
    show([...withoutTop.filter((item) => item !== moved), moved]);
    await settled();
    expect(rect(row(71)).top).toBe(top);
  });

  test.each(['auto', 'none'])(
    'rows hold when one above grows by itself, with anchoring %s',
    async (anchor) => {
      const { scrollAway } = await start(live, { wrap: (list) => box(list, { overflowAnchor: anchor }) });
      await scrollAway(1000);
      const { top } = rect(row(71));
      one('[data-item]').style.height = '200px';
      await twoFrames();
      expect(rect(row(71)).top).toBe(top);
    },
  );

  test('a row that is deleted in view plays its exit through the arrivals', async () => {
    const { show, scrollAway } = await start(live);
    await scrollAway(1000);
    const without71 = (to) => span(0, to).filter((item) => item !== 71);
    const above = row(live === 'start' ? 72 : 70);
    const { top } = rect(above);
    show(without71(100));
    show(without71(101));
    expect([row(71).inert, count()]).toEqual([true, '1 new']);
    await expect.poll(() => row(71)).toBe(null);
    await settled();
    expect(rect(above).top).toBe(top);
  });

  test('a lone arrival enters, and those hard on its heels are simply there', async () => {
    const { show } = await start(live);
    const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now());
    for (const to of [101, 102, 103]) show(span(0, to));
    clock.mockRestore();
    expect([100, 102].map((item) => row(item).getAnimations().length)).toEqual([1, 0]);
    await settled();
    expect([isOnTop(row(102)), count()]).toEqual([true, undefined]);
  });

  test('a hidden tab comes back to one count and no animation, even if every row was replaced', async () => {
    const { show, scrollAway } = await start(live);
    await scrollAway(1000);
    const showTab = hideTab();
    for (const step of span(1, 41)) show(span(step, 100 + step));
    expect(count()).toBe('40 new');
    show(span(1000, 1100));
    showTab();
    await twoFrames();
    // The person is 25 rows from the live end, and was held for 40 more.
    expect([count(), animatedRows()]).toEqual(['65 new', []]);
  });

  test('in a closed panel it keeps its place and its count', async () => {
    const { show, scrollAway } = await start(live);
    await scrollAway(1000);
    const { top } = rect(row(71));
    one('main').hidden = true;
    await twoFrames();
    show(span(5, 105));
    one('main').hidden = false;
    await twoFrames();
    expect([rect(row(71)).top, count()]).toEqual([top, '5 new']);
  });

  test('so it does in an Activity', async () => {
    const show = mountInActivity();
    show('visible', box(feedOf(live, span(0, 100))));
    await settled();
    one('.box').scrollTop += live === 'start' ? 1000 : -1000;
    await twoFrames();
    const { top } = rect(row(71));
    show('hidden', box(feedOf(live, span(5, 105))));
    await twoFrames();
    show('visible', box(feedOf(live, span(5, 105))));
    await twoFrames();
    expect([rect(row(71)).top, count()]).toEqual([top, '5 new']);
  });

  test('the keyboard reaches the button, and focus goes on to the newest row however the button goes', async () => {
    const { show, scrollAway } = await start(live);
    await scrollAway(1000);
    show(span(0, 103));
    one('.box').focus();
    await userEvent.tab();
    expect(document.activeElement).toBe(page.getByRole('button', { name: '3 new' }).element());
    await settled();
    expect(await axeViolations()).toEqual([]);
    await userEvent.keyboard('{Enter}');
    expect([document.activeElement, isOnTop(row(102))]).toEqual([row(102), true]);

    await scrollAway(1000);
    show(span(0, 104));
    button().focus();
    await scrollAway(-5000);
    expect([document.activeElement, count()]).toEqual([row(103), undefined]);
  });

  test('in a modal the button is inside it, at the edge of the list', async () => {
    const wrap = (list) => (
      <AnimatedModal isOpen aria-label="Log" onClose={() => {}}>
        {box(list, { position: 'relative' })}
      </AnimatedModal>
    );
    const { show, scrollAway } = await start(live, { wrap });
    await scrollAway(1000);
    show(span(0, 103));
    const edge = live === 'start' ? 'top' : 'bottom';
    expect(Math.abs(rect(button())[edge] - rect(one('.box'))[edge])).toBeCloseTo(12, -0.3);
    expect(isOnTop(button())).toBe(true);
  });

  test('the button keeps clear of a sticky bar that a modal had put out of reach', async () => {
    const { show, scrollAway } = await start(live, SCENES['the window, between sticky bars']);
    await scrollAway(1000);
    one('main').inert = true;
    show(span(0, 103));
    await twoFrames();
    one('main').inert = false;
    expect(isOnTop(button())).toBe(true);
  });

  test('a box below the fold follows from its first row on, and leaves the page alone', async () => {
    const { show, scroller } = await start(
      live,
      { wrap: (list) => box(list, { marginTop: 2000 }) },
      span(0, 2),
    );
    for (const to of span(3, 20)) show(span(0, to));
    await settled();
    expect([scrollY, count()]).toEqual([0, undefined]);
    scroller().scrollIntoView();
    expect(isOnTop(row(18))).toBe(true);
  });
});

describe('live at the end', () => {
  test('older items that replace a spinner at the very top move nothing', async () => {
    const wrap = (list) =>
      box(
        <>
          {list.props.items[0] === 0 && <p>Loading</p>}
          {list}
        </>,
      );
    const { show, scrollAway } = await start('end', { wrap });
    await scrollAway(5000);
    const { top } = rect(row(0));
    show(span(-50, 100));
    await settled();
    expect([rect(row(0)).top, count()]).toEqual([top, undefined]);
  });

  test('it stays at the end when a row grows or the box shrinks', async () => {
    const { scroller } = await start('end');
    row(98).style.height = '200px';
    await twoFrames();
    expect(isOnTop(row(99))).toBe(true);
    scroller().style.height = '100px';
    await twoFrames();
    expect(isOnTop(row(99))).toBe(true);
  });

  test('the room below its last row stays, whatever the height of its rows', async () => {
    const wrap = (list) => box(list, { paddingBottom: 100 });
    const { show, scroller } = await start('end', { wrap, props: { height: 40.3 } }, span(0, 2));
    for (const to of span(3, 60)) show(span(0, to));
    await settled();
    expect(Math.abs(rect(scroller()).bottom - rect(row(58)).bottom - 100)).toBeLessThan(1.5);
  });

  test('a box with few rows leaves the page alone when the page grows or the rows go', async () => {
    const { show } = await start('end', {}, span(0, 2));
    one('main').style.paddingBottom = '3000px';
    for (const items of [span(0, 3), span(0, 100), span(98, 100)]) {
      show(items);
      await settled();
      expect([scrollY, isOnTop(row(items.at(-1)))]).toEqual([0, true]);
    }
  });

  test.each([
    ['before', () => {}],
    ['after', twoFrames],
  ])('a small step up lets go, %s its scroll event', async (_, wait) => {
    const { show, scroller } = await start('end', { wrap: (list) => box(list, { padding: 16 }) });
    scroller().scrollTop -= 5;
    await wait();
    const { top } = rect(row(99));
    show(span(0, 103));
    expect([rect(row(99)).top, count()]).toEqual([top, '3 new']);
  });

  test('a list far down the page does not pull the page to itself', async () => {
    const { show } = await start('end', { wrap: (list) => <div style={{ marginTop: 2000 }}>{list}</div> });
    show(span(0, 103));
    await twoFrames();
    expect([scrollY, button().checkVisibility({ visibilityProperty: true })]).toEqual([0, false]);
  });
});

test.each([
  ['a grid', '.parent { display: grid; grid-template-columns: 1fr 1fr; gap: 20px }'],
  ['a stack that spaces its children', '.parent > * + * { margin-top: 20px }'],
])('the button moves nothing in %s', async (_, css) => {
  const wrap = (list) => (
    <div className="parent">
      {list}
      <style>{`.box { height: 300px; overflow: auto } ${css}`}</style>
    </div>
  );
  const { show, scrollAway } = await start('start', { wrap, props: { className: 'box' } });
  await scrollAway(1000);
  const before = rect(row(71)).toJSON();
  show(span(0, 101));
  expect([rect(row(71)).toJSON(), isOnTop(button())]).toEqual([before, true]);
});

test('right to left and with reduced motion, the button is centred, still, and in the words given', async () => {
  setMotionPreference('reduce');
  const wrap = (list) => <div dir="rtl">{box(list, { width: 400 })}</div>;
  const { show, scrollAway } = await start('start', { wrap, props: { newItemsLabel: (n) => `${n} חדשים` } });
  await scrollAway(1000);
  show(span(0, 102));
  const middle = (element) => rect(element).left + rect(element).width / 2;
  expect(Math.abs(middle(button()) - middle(one('ul')))).toBeLessThan(1);
  expect([count(), document.getAnimations()]).toEqual(['2 חדשים', []]);
});

test('a list that stops being live leaves nothing behind, and a bad value gets a warning', async () => {
  const warnings = capture('warn');
  const { show, scrollAway } = await start('start');
  await scrollAway(1000);
  show(span(0, 102));
  show(span(0, 103), { live: 'top' });
  expect([one('.cue-new-items'), all('li').length]).toEqual([null, 103]);
  expect(warnings()).toContain('live="top", so it is not live. Pass "start" or "end"');
});

test('its server HTML is that of any list, and a log opens at its end once hydrated', async () => {
  const errors = capture('error');
  const ui = box(feedOf('end', span(0, 100)));
  const container = newContainer();
  container.innerHTML = renderToString(ui);
  expect(renderToString(ui)).toBe(renderToString(box(feedOf(undefined, span(0, 100)))));
  const root = hydrateRoot(container, ui);
  onTestFinished(() => root.unmount());
  await expect.poll(() => isOnTop(row(99))).toBe(true);
  expect([errors(), animatedRows()]).toEqual(['', []]);
});
