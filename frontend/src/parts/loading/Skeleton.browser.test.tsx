import {
  CameraCardSkeleton,
  ChartSkeleton,
  EntityCardSkeleton,
  EventCardSkeleton,
  RouteLoadingFallback,
  setMotionPreference,
  Skeleton,
  StatsCardSkeleton,
  TableRowSkeleton,
} from 'cuelight';
import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { all, one, rect } from '../../../tests/support/dom.ts';

const size = (testId) => {
  const { width, height } = rect(page.getByTestId(testId).element());
  return [width, height];
};

test.each([
  { display: 'flex' },
  { display: 'flex', flexDirection: 'column', height: 10 },
  { display: 'grid', gridTemplateColumns: '1fr 1fr', height: 400 },
])('skeletons keep their size in %o', async (parent) => {
  await render(
    <div style={{ width: 300, ...parent }}>
      <Skeleton data-testid="circle" variant="circular" width={48} />
      <Skeleton data-testid="box" variant="rectangular" width="6rem" height={64} />
      <p>{'Long text '.repeat(40)}</p>
    </div>,
  );
  expect([size('circle'), size('box')]).toEqual([
    [48, 48],
    [96, 64],
  ]);
});

test.each(['16px/28px serif', '13px/1.5 sans-serif', '22px sans-serif'])(
  'text matches lines of %s, and the last is shorter',
  async (font) => {
    await render(
      <div
        style={{
          font,
          display: 'flex',
          flexDirection: 'column',
          alignItems: 'start',
          width: 200,
          height: 10,
        }}
      >
        <div data-testid="text">
          a<br />b<br />c
        </div>
        <Skeleton data-testid="three" lines={3} />
        <Skeleton data-testid="one" />
      </div>,
    );
    const [, height] = size('text');
    expect([size('three'), size('one')]).toEqual([
      [200, height],
      [200, height / 3],
    ]);
    expect(all('[data-testid=three] > *').map((line) => rect(line).width)).toEqual([200, 200, 120]);
  },
);

test('it is hidden from screen readers, and pulses unless motion is reduced', async () => {
  await render(<Skeleton className="mine" />);
  expect([
    one('.mine').matches('[aria-hidden=true][role=presentation]'),
    document.getAnimations().length,
  ]).toEqual([true, 1]);
  setMotionPreference('reduce');
  await expect
    .poll(() => [one('.mine').matches('.motion-reduce'), document.getAnimations().length])
    .toEqual([true, 0]);
});

test.each(
  [
    [EventCardSkeleton, 'event-card', 98],
    [CameraCardSkeleton, 'camera-card', 254],
    [StatsCardSkeleton, 'stats-card', 118],
    [EntityCardSkeleton, 'entity-card', 118],
    [ChartSkeleton, 'chart', 300],
  ].map(([Card, name, height]) => [name, height, Card]),
)('the %s skeleton is %i px tall', async (name, height, Card) => {
  await render(
    <div style={{ width: 322, display: 'flex', flexDirection: 'column', height: 20 }}>
      <Card className="mine" />
    </div>,
  );
  expect([size(`${name}-skeleton`), all('.mine').length]).toEqual([[322, height], 1]);
});

test('TableRowSkeleton makes real rows', async () => {
  await render(
    <table>
      <tbody>
        <TableRowSkeleton />
        <TableRowSkeleton rows={2} columns={3} />
      </tbody>
    </table>,
  );
  expect(all('tbody > tr[data-testid=table-row-skeleton]').map((row) => row.cells.length)).toEqual([4, 3, 3]);
});

test('RouteLoadingFallback is a status', async () => {
  await render(<RouteLoadingFallback message="Opening cameras" />);
  await expect.element(page.getByRole('status')).toHaveTextContent('Opening cameras');
});
