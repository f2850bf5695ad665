import { Loadable, setMotionPreference, Skeletonize } from 'cuelight';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { clickerAt } from '../../../tests/support/countedClicks.ts';
import { all, one, rect, settled } from '../../../tests/support/dom.ts';
import { boxesIn, countChanged, countInked, pixelsOf } from '../../../tests/support/pixels.ts';
import { AntPanels, AntTheme, MuiPanels, MuiTheme } from '../../../tests/support/samples/kitPanels.tsx';
import { photo, Profile } from '../../../tests/support/samples/Profile.tsx';

const PAGES = { light: { background: '#fff', color: '#111' }, dark: { background: '#111', color: '#eee' } };
const frame = () => one('#frame');
const pulsing = () => document.getAnimations().map(({ effect }) => effect.target);

/** The most common colour that is not the white of the page. */
async function barColorOf(element) {
  const counts = Map.groupBy(await pixelsOf(element), String);
  counts.delete('255,255,255');
  return [...counts].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];
}

const framed = (children, { theme = 'light', dir, font = '14px/1.5 sans-serif', ...props } = {}) => (
  <StrictMode>
    <div
      id="frame"
      data-theme={theme}
      dir={dir}
      style={{ display: 'flex', gap: 8, alignItems: 'start', width: 740, font, ...PAGES[theme] }}
    >
      <Skeletonize loading minDuration={0} {...props}>
        {children}
      </Skeletonize>
    </div>
  </StrictMode>
);

// A pulse would make every screenshot different.
beforeEach(() => setMotionPreference('reduce'));

const AsItIs = ({ children }) => children;

describe.each([
  ['plain HTML', Profile, AsItIs],
  ['MUI', MuiPanels, MuiTheme],
  ['Ant Design', AntPanels, AntTheme],
])('%s', (_, Sample, Theme) => {
  test.each([
    ['light', 'ltr'],
    ['dark', 'rtl'],
  ])('%s, %s: no text or colour shows, and no box moves', async (theme, dir) => {
    const ui = (loading) => <Theme mode={theme}>{framed(<Sample />, { theme, dir, loading })}</Theme>;
    const screen = await render(ui(false));
    await settled();
    const boxes = boxesIn(frame());
    expect(countInked(await pixelsOf(frame()), theme)).toBeGreaterThan(1000);

    await screen.rerender(ui(true));
    expect(boxesIn(frame())).toEqual(boxes);
    expect(countInked(await pixelsOf(frame()), theme)).toBe(0);
  });
});

test.each(['none', 'active'])(
  'with forced colours %s, two different samples give the same pixels',
  async (forcedColors) => {
    await commands.emulateMedia({ forcedColors });
    const font = '14px/1.5 monospace';
    const screen = await render(framed(<Profile name="Porch camera" color="crimson" />, { font }));
    const first = await pixelsOf(frame());
    await screen.rerender(framed(<Profile name="Quiet jagged" color="navy" checked={false} />, { font }));
    expect(countChanged(first, await pixelsOf(frame()))).toBe(0);
    expect(await barColorOf(one('h2'))).toBeDefined();
  },
);

test('server HTML is the same skeleton with no script', async () => {
  const screen = await render(framed(<Profile />));
  const drawn = await pixelsOf(frame());
  await screen.unmount();
  await render(<div dangerouslySetInnerHTML={{ __html: renderToString(framed(<Profile />)) }} />);
  expect([countChanged(drawn, await pixelsOf(frame())), one('article').closest('[inert]') !== null]).toEqual([
    0,
    true,
  ]);
});

test('bars follow the lines of text', async () => {
  await render(
    framed(
      <p style={{ width: 200, margin: 0, textAlign: 'end' }}>A first line that fills its width up, end</p>,
    ),
  );
  const pixels = await pixelsOf(one('p'));
  const isBar = (x, y) => pixels[y * 200 + x][0] < 245;
  expect([isBar(100, 11), isBar(100, 21), isBar(20, 32), isBar(190, 32)]).toEqual([true, false, false, true]);
});

test('a bar has the colour of --cue-fill, however deep its text is', async () => {
  await render(
    framed(
      <>
        <p id="shallow">Some words</p>
        <div>
          <section>
            <p>
              <b id="deep" style={{ color: 'lightgray' }}>
                Some words
              </b>
            </p>
          </section>
        </div>
      </>,
    ),
  );
  const colors = async () => [await barColorOf(one('#shallow')), await barColorOf(one('#deep'))];
  const [shallow, deep] = await colors();
  expect([deep, parseInt(shallow)]).toEqual([shallow, expect.closeTo(231, -1)]);
  frame().style.setProperty('--cue-fill', 'rgb(200 220 255)');
  expect(await colors()).toEqual(['200,220,255', '200,220,255']);
});

test('keep leaves a part as it is, block covers one, and hide leaves its room empty', async () => {
  const card = (
    <div style={{ color: 'navy' }}>
      <h2 data-cue-skeleton="keep">
        Cameras <a href="#all">all</a> <button>Add</button>
      </h2>
      <p>
        <b data-cue-skeleton="keep">Owner:</b>
        <span style={{ marginLeft: 4 }}>Somebody</span>
      </p>
      <p data-cue-skeleton="block">Some words</p>
      <p data-cue-skeleton="hide" style={{ background: 'red' }}>
        Some <button>words</button>
      </p>
    </div>
  );
  const screen = await render(framed(card, { loading: false }));
  const kept = async () => [...(await pixelsOf(one('h2'))), ...(await pixelsOf(one('b')))];
  const real = await kept();
  await screen.rerender(framed(card));
  expect(countChanged(real, await kept())).toBe(0);

  const block = await pixelsOf(one('[data-cue-skeleton=block]'));
  const bar = await barColorOf(one('p span'));
  expect(block.filter((pixel) => String(pixel) === bar).length).toBeGreaterThan(block.length * 0.9);
  expect(await barColorOf(one('[data-cue-skeleton=hide]'))).toBeUndefined();

  setMotionPreference('full');
  await expect.poll(pulsing).toEqual(all('p span, p[data-cue-skeleton]'));
});

test('a picture in an inline style is one block of --cue-fill, whatever lies on it', async () => {
  await render(
    framed(
      <div
        id="hero"
        style={{ position: 'relative', width: 200, padding: 20, backgroundImage: `url("${photo('red')}")` }}
      >
        <div style={{ position: 'absolute', inset: 4, background: 'navy' }}>Over the picture</div>
        <p style={{ border: '2px solid' }}>Some words</p>
      </div>,
    ),
  );
  frame().style.setProperty('--cue-fill', 'rgb(100 100 100)');
  const shades = new Set((await pixelsOf(one('#hero'))).flat());
  expect([...shades]).toEqual([expect.closeTo(100, -1)]);
});

test("a block keeps the size that the app's own container query gives it", async () => {
  await render(
    framed(
      <div id="chart" data-cue-skeleton="block" style={{ width: 200 }}>
        <style>{`
          [data-cue-skeleton] { container: chart / inline-size }
          @container chart (width > 100px) { #plot { height: 120px } }
        `}</style>
        <div id="plot" />
      </div>,
    ),
  );
  expect(rect(one('#chart')).height).toBe(120);
});

test('in a tbody that keeps a cell, the other cells and the other rows pulse', async () => {
  setMotionPreference('full');
  await render(
    <table>
      <Skeletonize as="tbody" loading>
        <tr>
          <th data-cue-skeleton="keep">Total</th>
          <td id="cell">
            <b>12</b>
          </td>
        </tr>
        <tr id="row">
          <td>Porch</td>
        </tr>
      </Skeletonize>
    </table>,
  );
  expect(pulsing()).toEqual(all('#cell, #row'));
});

test('content with transitions turns into its skeleton at once', async () => {
  const sample = (
    <div style={{ transition: 'all 60s', color: 'red' }}>
      <p style={{ transition: 'all 60s' }}>
        Some <button style={{ transition: 'all 60s', background: 'red' }}>words</button>
      </p>
    </div>
  );
  const screen = await render(framed(sample, { loading: false }));
  expect(countInked(await pixelsOf(frame()), 'light')).toBeGreaterThan(100);
  await screen.rerender(framed(sample, { delay: 60_000 }));
  expect(await barColorOf(frame())).toBeUndefined();
  await screen.rerender(framed(sample));
  expect([countInked(await pixelsOf(frame()), 'light'), document.getAnimations()]).toEqual([0, []]);
  expect(await barColorOf(one('p'))).toBeDefined();
});

test('a Skeletonize inside a kept part still hides its own sample', async () => {
  await render(
    framed(
      <div data-cue-skeleton="keep">
        <Skeletonize loading>
          <Profile />
        </Skeletonize>
      </div>,
    ),
  );
  expect(countInked(await pixelsOf(frame()), 'light')).toBe(0);
});

test('the sample cannot be clicked, focused, selected or heard, and the region is busy', async () => {
  const onClick = vi.fn();
  await render(framed(<button onClick={onClick}>Restart</button>));
  await clickerAt(one('button'))(1);
  one('button').focus();
  await userEvent.keyboard('{Control>}a{/Control}');
  expect([onClick.mock.calls, document.activeElement, String(getSelection())]).toEqual([
    [],
    document.body,
    '',
  ]);
  expect(page.getByRole('button').query()).toBeNull();
  expect(one('[aria-busy=true]').closest('[inert],[aria-hidden]')).toBeNull();
});

test('children keep their state and get their focus back, and nothing fades out of its block', async () => {
  const screen = await render(framed(<Profile />, { loading: false }));
  const field = one('input');
  await userEvent.fill(field, 'Typed');
  await screen.rerender(framed(<Profile />));
  expect(document.activeElement).toBe(frame());
  await screen.rerender(framed(<Profile />, { loading: false }));
  expect([document.activeElement, field.value, one('[aria-busy=true],[inert]')]).toEqual([
    field,
    'Typed',
    null,
  ]);
  expect(document.getAnimations()).toEqual([]);
});

test('until its delay has passed it holds the room unseen, and then it stays for its minimum', async () => {
  const screen = await render(framed(<Profile />, { delay: 60_000 }));
  expect([await barColorOf(frame()), rect(one('article')).width]).toEqual([undefined, 320]);
  await screen.rerender(framed(<Profile />, { minDuration: 60_000 }));
  await screen.rerender(framed(<Profile />, { minDuration: 60_000, loading: false }));
  expect(one('.cue-skeletonize').dataset.state).toBe('loading');
});

test("as a Loadable's fallback, it is unseen until the Loadable shows it", async () => {
  const ui = (delay) => <Loadable loading delay={delay} fallback={framed(<Profile />)} />;
  const screen = await render(ui(60_000));
  expect(await barColorOf(screen.container)).toBeUndefined();
  await screen.rerender(ui(0));
  expect(await barColorOf(one('h2'))).toBeDefined();
});

test('as a tbody it is the real one, and pulses as one', async () => {
  setMotionPreference('full');
  const table = (loading) => (
    <table>
      <Skeletonize as="tbody" loading={loading} minDuration={0}>
        {['Porch', 'Garage'].map((name) => (
          <tr key={name}>
            <td>{name}</td>
          </tr>
        ))}
      </Skeletonize>
    </table>
  );
  const screen = await render(table(true));
  const boxes = boxesIn(one('table'));
  expect([pulsing(), one('table').ariaBusy]).toEqual([[one('table > tbody')], 'true']);
  expect(countInked(await pixelsOf(one('table')), 'light')).toBe(0);
  await screen.rerender(table(false));
  expect([boxesIn(one('table')), pulsing(), one('table').ariaBusy]).toEqual([boxes, [], null]);
});

test('a sample is not printed', async () => {
  await render(framed(<Profile />));
  onTestFinished(() => commands.emulateMedia({ media: null }));
  await commands.emulateMedia({ media: 'print' });
  expect(await barColorOf(frame())).toBeUndefined();
});
