import { toast } from 'cuelight';
import { afterEach, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { one, rect, settled } from '../../../../tests/support/dom.ts';
import { card, mount, STAYS, titles } from '../../../../tests/support/toasts.tsx';

const PAGE = { height: 3000, position: 'relative' };
const BUTTON = { position: 'absolute', left: 400, top: 300, width: 100, height: 40 };

async function placed(text = 'Copied') {
  await expect.poll(() => card(text)?.dataset.side).toBeDefined();
  await settled();
  return rect(card(text));
}

async function anchorTo(options, props, buttonStyle) {
  await mount(
    props,
    <div style={PAGE}>
      <button id="anchor" style={{ ...BUTTON, ...buttonStyle }}>
        Copy
      </button>
    </div>,
  );
  toast('Copied', { ...STAYS, anchor: one('#anchor'), ...options });
  return [await placed(), rect(one('#anchor'))];
}

const middle = ({ left, width }) => left + width / 2;

afterEach(() => scrollTo(0, 0));

test('by default it is centred 8 px below, and its arrow points at the anchor', async () => {
  const [toastAt, anchor] = await anchorTo({ arrow: true });
  expect(toastAt.top).toBe(anchor.bottom + 8);
  expect(middle(toastAt)).toBeCloseTo(middle(anchor), 0);
  expect(middle(rect(one('.cue-toast-arrow')))).toBeCloseTo(middle(anchor), -0.5);
});

test.each([
  [{ anchorSide: 'top', anchorOffset: 20 }, {}, 'bottom', 'top', -20],
  [{ anchorSide: 'inline-end' }, {}, 'left', 'right', 8],
  [{ anchorSide: 'inline-end' }, { dir: 'rtl' }, 'right', 'left', -8],
  [{ anchorAlign: 'start', anchorAlignOffset: 6 }, {}, 'left', 'left', 6],
  [{ anchorPositionMethod: 'absolute' }, {}, 'top', 'bottom', 8],
  [{ anchorCollisionBoundary: { x: 0, y: 0, width: 1000, height: 360 } }, {}, 'bottom', 'top', -8],
])('%o %o', async (options, props, edge, anchorEdge, distance) => {
  const [toastAt, anchor] = await anchorTo(options, props);
  expect(toastAt[edge] - anchor[anchorEdge]).toBeCloseTo(distance, 0);
});

test('it flips at an edge, stays inside the window, and follows scrolling', async () => {
  const [toastAt, anchor] = await anchorTo(
    { anchorCollisionPadding: 12 },
    {},
    { top: 715, left: 0, width: 30 },
  );
  expect(toastAt).toMatchObject({ bottom: anchor.top - 8, left: 12 });
  scrollTo(0, 200);
  await expect.poll(() => rect(card('Copied')).top).toBe(anchor.bottom - 200 + 8);
});

test('a sticky one stays in view when its anchor scrolls out', async () => {
  await anchorTo({ anchorSticky: true });
  scrollTo(0, 1000);
  await expect.poll(() => rect(card('Copied')).top).toBe(5);
  await expect.element(card('Copied')).toBeVisible();
});

test('it joins the stack when its anchor goes away', async () => {
  await anchorTo();
  one('#anchor').hidden = true;
  await expect.poll(() => card('Copied') && rect(card('Copied')).bottom).toBe(752);
});

test('a point, a click and a key press all anchor, one toast at a time', async () => {
  await mount(
    {},
    <button
      style={BUTTON}
      onClick={(event) => toast(event.detail ? 'Clicked' : 'Pressed', { ...STAYS, anchor: event })}
    >
      Copy
    </button>,
  );
  toast('Point', { ...STAYS, anchor: { x: 200, y: 100 } });
  expect((await placed('Point')).top).toBe(108);
  await page.getByRole('button', { name: 'Copy' }).click();
  expect((await placed('Clicked')).top).toBe(328);
  await userEvent.keyboard('{Enter}');
  expect((await placed('Pressed')).top).toBe(348);
  expect(titles()).toEqual(['Pressed']);
});

test('a point moves with the page, and stays put through an update', async () => {
  await mount({}, <div style={PAGE} />);
  const id = toast('Copied', { ...STAYS, anchor: { x: 200, y: 300 } });
  await placed();
  scrollTo(0, 100);
  toast.update(id, { title: 'Updated' });
  expect((await placed('Updated')).top).toBe(208);
});
