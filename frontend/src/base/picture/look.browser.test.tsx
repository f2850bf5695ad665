import Chart from 'chart.js/auto';
import { PageTransition } from 'cuelight';
import { useEffect, useLayoutEffect, useRef } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { all, nextFrame, one, rect, settled } from '../../../tests/support/dom.ts';
import { countChanged, pixelsOf } from '../../../tests/support/pixels.ts';
import { PARTS } from './parts.fixture.tsx';

/** Stops the exit that has just begun on its first frame, until the test ends. */
function holdExit() {
  for (const animation of document.getAnimations().filter((each) => !(each instanceof CSSAnimation))) {
    animation.currentTime = 0;
    animation.playbackRate = 0;
  }
  expect(one('[data-cue-picture]')).not.toBeNull();
}

/** The window's pixels. */
async function shoot() {
  const pane = document.body.appendChild(document.createElement('div'));
  pane.style.cssText = 'position: fixed; inset: 0; pointer-events: none';
  const pixels = await pixelsOf(pane);
  pane.remove();
  return pixels;
}

/** Checks that the window looks the same on the first frame of an exit as it did before. */
async function expectSameLook(ui, prepare) {
  const screen = await render(ui(true));
  await settled();
  await prepare?.();
  const before = await shoot();
  // The timer that ends an overdue exit must not cut this one short.
  vi.useFakeTimers({ toFake: ['setTimeout'] });
  await screen.rerender(ui(false));
  vi.useRealTimers();
  holdExit();
  await nextFrame();
  // Text that is being animated is smoothed in another way.
  expect(countChanged(before, await shoot(), { by: 100 })).toBeLessThan(50);
  expect(one('[data-cue-picture]')).not.toBeNull();
}

/** An element that a library draws into, and tears down in an effect of either kind. */
function Widget({ draw, useAnyEffect = useEffect, children }) {
  const ref = useRef();
  useAnyEffect(() => draw(ref.current), [draw]);
  return (
    <div ref={ref} style={{ position: 'relative', width: 200, height: 100 }}>
      {children}
    </div>
  );
}

function drawChart(box) {
  const chart = new Chart(box.firstChild, {
    type: 'bar',
    data: { labels: ['a', 'b'], datasets: [{ data: [3, 5], backgroundColor: 'red' }] },
    options: { animation: false },
  });
  return () => chart.destroy();
}

function drawMap(box) {
  box.className = 'map';
  box.innerHTML =
    '<div style="background: blue"><b>Tile</b><canvas height="20"></canvas></div><p>Credits</p>';
  box.querySelector('canvas').getContext('2d').fillRect(0, 0, 50, 20);
  return () => {
    box.querySelector('b').remove();
    box.firstChild.style.background = '';
    box.className = '';
    box.innerHTML = '';
  };
}

const drawWebGl = (preserveDrawingBuffer) => (box) => {
  const canvas = box.appendChild(Object.assign(document.createElement('canvas'), { width: 100, height: 50 }));
  const gl = canvas.getContext('webgl', { preserveDrawingBuffer });
  gl.clearColor(0, 0.5, 0, 1);
  gl.clear(gl.COLOR_BUFFER_BIT);
  return () => {
    if (preserveDrawingBuffer) gl.getExtension('WEBGL_lose_context').loseContext();
    box.removeChild(canvas);
  };
};

afterEach(() => scrollTo(0, 0));

describe.each(['a page', 'a row', 'the last row, before an empty state', 'a modal'])(
  'the picture of %s',
  (name) => {
    const Part = PARTS[name];

    test('keeps its charts, maps, scrolled panes, typed text and styles, and replays nothing', async () => {
      const onLoad = vi.fn();
      const content = (
        <div style={{ display: 'flex', flexWrap: 'wrap' }}>
          <style>{`
          .map { border: 4px solid green }
          #badge b { background: black }
          .pane { animation: arrive 1ms }
          @keyframes arrive { from { opacity: 0 } }
        `}</style>
          {[useEffect, useLayoutEffect].map((useAnyEffect, index) => (
            <div key={index}>
              <Widget draw={drawChart} useAnyEffect={useAnyEffect}>
                <canvas />
              </Widget>
              <Widget draw={drawMap} useAnyEffect={useAnyEffect} />
            </div>
          ))}
          <div className="pane" style={{ height: 50, overflow: 'auto' }}>
            <div style={{ height: 400, width: 80, background: 'linear-gradient(red 50%, blue 50%)' }} />
          </div>
          <input style={{ caretColor: 'transparent', outline: 'none' }} />
          <p id="badge">
            <b>Styled by its id</b>
          </p>
          <svg width="40" height="40">
            <linearGradient id="fill">
              <stop stopColor="purple" />
            </linearGradient>
            <rect width="40" height="40" fill="url(#fill)" />
          </svg>
          <iframe title="Report" srcDoc="<body bgcolor=navy>" height="40" />
        </div>
      );
      const onStart = vi.fn();
      await expectSameLook(
        (shown) => <Part shown={shown}>{content}</Part>,
        async () => {
          one('.pane').scrollTop = 300;
          one('input').value = 'Typed by hand';
          await expect.poll(() => one('iframe').contentDocument.body?.bgColor).toBe('navy');
          one('iframe').addEventListener('load', onLoad);
          one('.pane').addEventListener('animationstart', onStart);
        },
      );
      expect([Object.keys(Chart.instances), onLoad.mock.calls, onStart.mock.calls]).toEqual([[], [], []]);
    });
  },
);

describe("a page's picture", () => {
  const Page = PARTS['a page'];
  const stripes = (
    <>
      <h1 style={{ margin: 40 }}>Cameras</h1>
      <h2 style={{ position: 'sticky', top: 0, background: 'black' }}>Today</h2>
      <div style={{ height: 3000, background: 'repeating-linear-gradient(red 0 13px, blue 13px 31px)' }} />
    </>
  );

  test.each([false, true])('keeps a WebGL canvas (preserveDrawingBuffer: %s)', (preserves) => {
    const draw = drawWebGl(preserves);
    return expectSameLook((shown) => (
      <Page shown={shown}>
        <Widget draw={draw} />
      </Page>
    ));
  });

  test.each([0, 777])('stays where it was in a window that is scrolled by %i', async (top) => {
    await expectSameLook(
      (shown) => (
        <div style={{ minHeight: shown ? undefined : 3000 }}>
          <Page shown={shown} next={<p style={{ margin: 0 }}>Next</p>}>
            {stripes}
          </Page>
        </div>
      ),
      () => scrollTo(0, top),
    );
    expect(scrollY).toBe(0);
  });

  test.each([
    ['a scrolled pane under a header', {}],
    ['such a pane in a transformed box', { transform: 'translate(30px, 20px)' }],
  ])('stays inside %s', (_, style) =>
    expectSameLook(
      (shown) => (
        <div style={{ height: 700, width: 600, ...style }}>
          <header style={{ height: 60 }}>Lookout</header>
          <main style={{ height: 400, overflow: 'auto', scrollbarWidth: 'none' }}>
            <Page shown={shown}>{stripes}</Page>
          </main>
        </div>
      ),
      () => (one('main').scrollTop = 500),
    ),
  );

  test('keeps a stylesheet that goes with its route, which does not reach the next page', async () => {
    function Route() {
      useLayoutEffect(() => {
        const sheet = document.head.appendChild(document.createElement('style'));
        sheet.textContent = '@media (min-width: 1px) { h1 { background: black; margin: 0 } }';
        return () => sheet.remove();
      }, []);
      return <h1>Old</h1>;
    }
    await expectSameLook((shown) => (
      <div style={{ height: 300, display: 'flow-root' }}>
        <Page shown={shown} next={<h1>New</h1>}>
          <Route />
        </Page>
      </div>
    ));
    expect(getComputedStyle(one('h1')).backgroundColor).toBe('rgba(0, 0, 0, 0)');
    for (const animation of document.getAnimations()) animation.playbackRate = 1;
    await expect.poll(() => document.adoptedStyleSheets.length).toBe(0);
  });

  test('is not drawn over a header that the next page brings back into view', async () => {
    const ui = (name) => (
      <>
        <header style={{ height: 60 }} />
        <PageTransition transitionKey={name} variant="fade">
          <div style={{ height: 3000 }} />
        </PageTransition>
      </>
    );
    const screen = await render(ui('A'));
    scrollTo(0, 500);
    await screen.rerender(ui('B'));
    const picture = all('.cue-page').at(-1);
    const clippedAt = rect(picture).top + Number.parseFloat(picture.style.clipPath.slice('inset('.length));
    expect(clippedAt).toBe(rect(one('header')).bottom);
  });
});
