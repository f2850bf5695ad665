import { setMotionPreference, Skeleton, Skeletonize, TableRowSkeleton } from 'cuelight';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { capture, one, rect } from '../../../tests/support/dom.ts';
import { boxesIn, countChanged, pixelsOf } from '../../../tests/support/pixels.ts';
import { rows, SKELETONS } from '../../../tests/support/samples/skeletons.tsx';

const framed = (children, dir) => (
  <div id="frame" dir={dir} style={{ width: 360, background: '#fff', color: '#111', '--cue-fill': 'gray' }}>
    {children}
  </div>
);
const running = () => [...new Set(document.getAnimations().map(({ animationName }) => animationName))];

function holdAt(time) {
  for (const animation of document.getAnimations()) {
    animation.pause();
    animation.currentTime = time;
  }
}

describe.each(Object.entries(SKELETONS))('%s', (_, Part) => {
  test('it plays the animation that it is given, and no box moves', async () => {
    const screen = await render(framed(<Part />));
    const layout = () => [boxesIn(one('#frame')), one('#frame').scrollWidth];
    const pulsing = layout();
    expect(running()).toEqual(['cue-pulse']);
    await screen.rerender(framed(<Part animation="none" />));
    expect(running()).toEqual([]);
    const still = await pixelsOf(one('#frame'));

    await screen.rerender(framed(<Part animation="shimmer" />));
    await expect
      .poll(async () => countChanged(still, await pixelsOf(one('#frame'))), { timeout: 20_000 })
      .toBeGreaterThan(100);
    holdAt(1100);
    expect([running(), layout()]).toEqual([['cue-shimmer'], pulsing]);
  });

  test('a shimmer is still under reduced motion, in server HTML too', async () => {
    await render(<div dangerouslySetInnerHTML={{ __html: renderToString(<Part animation="shimmer" />) }} />);
    setMotionPreference('reduce');
    expect(running()).toEqual([]);
    setMotionPreference('system');
    await commands.emulateMedia({ reducedMotion: 'reduce' });
    expect(running()).toEqual([]);
  });
});

test.each([
  ['ltr', 'left'],
  ['rtl', 'right'],
])('in %s the band sets out from the %s', async (dir, side) => {
  await render(framed(<Skeleton variant="rectangular" height={1} animation="shimmer" />, dir));
  expect(getComputedStyle(one('.cue-skeleton'), '::after')[side]).toBe('0px');
  holdAt(960);
  const { m41: travelled } = new DOMMatrix(getComputedStyle(one('.cue-skeleton'), '::after').transform);
  expect(travelled).toBe(side === 'left' ? 180 : -180);
});

test('an unknown animation pulses, with a warning that lists the choices', async () => {
  const warnings = capture('warn');
  await render(<Skeleton animation="wave" />);
  expect([running(), warnings()]).toEqual([['cue-pulse'], expect.stringContaining('pulse, shimmer, none')]);
});

describe.each(['thead', 'thead tr', 'th'])('a sticky %s with no z-index', (sticky) => {
  const head = (
    <thead data-cue-skeleton="keep">
      <tr>
        <th colSpan={4}>Cameras</th>
      </tr>
    </thead>
  );
  const skeletonRows = (
    <tr>
      <td>
        <Skeleton lines={3} />
      </td>
    </tr>
  );

  test.each([
    [
      'Skeletonize as a tbody',
      <table key="a">
        {head}
        <Skeletonize as="tbody" loading>
          {rows}
        </Skeletonize>
      </table>,
    ],
    [
      'Skeletonize around the table',
      <Skeletonize key="b" loading>
        <table>
          {head}
          <tbody>{rows}</tbody>
        </table>
      </Skeletonize>,
    ],
    [
      'TableRowSkeleton',
      <table key="c">
        {head}
        <tbody>
          <TableRowSkeleton rows={3} />
        </tbody>
      </table>,
    ],
    [
      "a Skeleton in the app's own cell",
      <table key="d">
        {head}
        <tbody>{skeletonRows}</tbody>
      </table>,
    ],
  ])('stays over %s', async (_, table) => {
    await render(
      <div id="box" style={{ width: 300, height: 70, overflow: 'hidden' }}>
        <style>{`
          table { width: 100%; margin-bottom: 100px; border-spacing: 0 }
          ${sticky} { position: sticky; top: 0 }
          th { height: 50px; background: navy }
        `}</style>
        {table}
      </div>,
    );
    const before = await pixelsOf(one('th'));
    one('#box').scrollTop = 40;
    expect(rect(one('tbody')).top).toBeLessThan(rect(one('th')).bottom - 30);
    expect(countChanged(before, await pixelsOf(one('th')))).toBe(0);
  });
});

test("a table's head has a z-index only while a skeleton is under it, in server HTML too", async () => {
  const table = (body) => (
    <table>
      <thead />
      {body}
    </table>
  );
  const zIndex = () => getComputedStyle(one('thead')).zIndex;
  const screen = await render(table());
  for (const [count, expected] of [
    [2, '1'],
    [1, '1'],
    [0, 'auto'],
  ]) {
    await screen.rerender(
      table(
        <tbody>
          <TableRowSkeleton rows={count} />
        </tbody>,
      ),
    );
    expect(zIndex()).toBe(expected);
  }
  const __html = renderToString(table(<Skeletonize as="tbody" loading />));
  await screen.rerender(<div dangerouslySetInnerHTML={{ __html }} />);
  expect(zIndex()).toBe('1');
});
