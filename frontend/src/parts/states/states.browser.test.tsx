import { AnimatedList, EmptyState, ErrorState } from 'cuelight';
import { expect, test } from 'vitest';
import { render } from 'vitest-browser-react';
import { axeViolations } from '../../../tests/support/axe.ts';
import { all, one, rect, settled } from '../../../tests/support/dom.ts';

const centreOf = (element) => Math.round(rect(element).left + rect(element).width / 2);

test("an EmptyState is a list's empty state, and in a table it is centred over every column", async () => {
  const list = (as) => (
    <AnimatedList
      as={as}
      items={[]}
      keyExtractor={String}
      renderItem={String}
      emptyState={<EmptyState className={as} />}
    />
  );
  await render(
    <div style={{ width: 600 }}>
      {list('ul')}
      <table style={{ width: '100%' }}>
        <thead>
          <tr>
            <th>Name</th>
            <th>Kind</th>
            <th>Seen</th>
          </tr>
        </thead>
        {list('tbody')}
      </table>
    </div>,
  );
  await settled();
  expect(
    all('.ul, td .tbody').map((state) => [state.textContent, centreOf(state.querySelector('svg'))]),
  ).toEqual(Array(2).fill(['Nothing here yet', centreOf(one('table'))]));
});

test.each([
  ['light', false, { background: '#fff', color: '#18181b' }],
  ['dark', true, { background: '#111', color: '#eee' }],
])(
  'in %s, compact %s, long words stay inside a narrow card and can be read',
  async (theme, compact, colors) => {
    const long = 'Wohnzimmerüberwachungskamera'.repeat(3);
    await render(
      <div id="card" data-theme={theme} style={{ width: 140, whiteSpace: 'nowrap', ...colors }}>
        <ErrorState compact={compact} title={long} error={new TypeError(long)} onRetry={() => {}} />
        <EmptyState compact={compact} title={long} description={long} icon={null}>
          <button>Add</button>
        </EmptyState>
      </div>,
    );
    expect([one('#card').scrollWidth, all('svg').length, await axeViolations()]).toEqual([140, 1, []]);
  },
);
