import * as Select from '@radix-ui/react-select';
import { AnimatedModal, setMotionPreference, useModalContainer } from 'cuelight';
import { createRef, StrictMode } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { axeViolations } from '../../../tests/support/axe.ts';
import { all, capture, one, rect, settled } from '../../../tests/support/dom.ts';
import { Opener } from './Opener.fixture.tsx';

const button = (name) => page.getByRole('button', { name, exact: true });
const dialogs = () => all('dialog').length;
const isLocked = () => all('[data-cue-locked],[data-cue-gutter]').length > 0;
const panel = () => one('.cue-modal-panel');

async function open(ui) {
  const screen = await render(<StrictMode>{ui}</StrictMode>);
  await button('Open Edit').click();
  await settled();
  return screen;
}

const modal = (isOpen, content = 'Content', props = {}) => (
  <AnimatedModal isOpen={isOpen} onClose={() => {}} aria-label="Modal" {...props}>
    {content}
  </AnimatedModal>
);

afterEach(() => scrollTo(0, 0));

describe('focus and name', () => {
  test('focus goes in, wraps both ways, and returns to the opener', async () => {
    await open(
      <Opener>
        <button>First</button>
        <button disabled>Off</button>
        <button>Last</button>
      </Opener>,
    );
    await expect.element(button('First')).toHaveFocus();
    for (const [shift, name] of [
      [false, 'Last'],
      [false, 'First'],
      [true, 'Last'],
    ]) {
      await userEvent.tab({ shift });
      await expect.element(button(name)).toHaveFocus();
    }
    await expect.element(page.getByRole('dialog', { name: 'Edit' })).toBeVisible();
    expect(await axeViolations()).toEqual([]);
    await userEvent.keyboard('{Escape}');
    await expect.element(button('Open Edit')).toHaveFocus();
  });

  test('with no control inside, focus stays on the panel', async () => {
    await open(<Opener />);
    await userEvent.tab();
    expect(document.activeElement).toBe(panel());
  });

  const ref = createRef();
  test.each([
    ['a ref', { initialFocus: ref }, { ref }],
    ['a selector', { initialFocus: '#second' }, { id: 'second' }],
    ['autoFocus', {}, { autoFocus: true }],
  ])('%s picks what takes focus', async (_, props, marks) => {
    await open(
      <Opener {...props}>
        <button>First</button>
        <button {...marks}>Second</button>
      </Opener>,
    );
    await expect.element(button('Second')).toHaveFocus();
  });

  test('with no name it warns, and takes one from a heading that comes later', async () => {
    const warnings = capture('warn');
    const screen = await render(modal(true, 'Loading', { 'aria-label': undefined }));
    expect(warnings()).toContain('Put a heading in it');
    await screen.rerender(modal(true, <h3>Late</h3>, { 'aria-label': undefined }));
    await expect.element(page.getByRole('dialog', { name: 'Late' })).toBeVisible();
  });
});

describe('closing', () => {
  test('Escape closes only the top one of nested modals', async () => {
    await open(
      <Opener>
        <Opener name="Confirm" />
      </Opener>,
    );
    await button('Open Confirm').click();
    await userEvent.keyboard('{Escape}');
    await expect.element(button('Open Confirm')).toHaveFocus();
    expect([dialogs(), isLocked()]).toEqual([1, true]);
    await button('Open Confirm').click();
    await userEvent.keyboard('{Escape}{Escape}');
    await expect.element(button('Open Edit')).toHaveFocus();
    expect([dialogs(), isLocked()]).toEqual([0, false]);
  });

  test('closeOnEscape and closeOnBackdropClick of false hold against repeats', async () => {
    const [onClose, onNativeClose] = [vi.fn(), vi.fn()];
    await render(modal(true, 'Content', { onClose, closeOnEscape: false, closeOnBackdropClick: false }));
    one('dialog').addEventListener('close', onNativeClose);
    await userEvent.keyboard('{Escape}{Escape}{Escape}{Escape}');
    await userEvent.click(one('.cue-modal-backdrop'), { position: { x: 5, y: 5 } });
    expect([one('dialog').open, onClose.mock.calls, onNativeClose.mock.calls]).toEqual([true, [], []]);
  });

  test('a drag from inside out to the backdrop does not close it, and a click there does', async () => {
    const onClose = vi.fn();
    await render(modal(true, 'Content', { onClose }));
    await settled();
    await commands.mouse('move', 512, 384);
    await commands.mouse('down');
    await commands.mouse('move', 5, 5);
    await commands.mouse('up');
    expect(onClose).not.toHaveBeenCalled();
    await commands.mouse('down');
    await commands.mouse('up');
    expect(onClose).toHaveBeenCalledOnce();
  });

  test('isOpen is the only truth, for a dialog form and for close()', async () => {
    const onClose = vi.fn();
    await render(
      modal(
        true,
        <form method="dialog">
          <button>Done</button>
        </form>,
        { onClose },
      ),
    );
    await button('Done').click();
    expect([one('dialog').open, onClose.mock.calls.length]).toEqual([true, 1]);
    one('dialog').close();
    await expect.poll(() => one('dialog').open).toBe(true);
  });

  test("an input method's Escape does not close it, in Chromium's order of events or in Safari's", async () => {
    const onClose = vi.fn();
    await render(modal(true, <input />, { onClose }));
    const press = (init) =>
      one('input').dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true, ...init }));
    press({ isComposing: true });
    one('input').dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
    press({ keyCode: 229 });
    expect(onClose).not.toHaveBeenCalled();
    press({ keyCode: 27 });
    expect(onClose).toHaveBeenCalledOnce();
  });

  test('closeButton closes it from the corner, and takes the first focus only when it is alone', async () => {
    const onClose = vi.fn();
    const screen = await render(modal(true, <input />, { onClose, closeButton: true }));
    await settled();
    const corner = rect(button('Close').element());
    expect([
      document.activeElement,
      rect(panel()).right - corner.right,
      corner.top - rect(panel()).top,
    ]).toEqual([one('input'), 17, 17]);
    await button('Close').click();
    expect(onClose.mock.calls).toEqual([[]]);

    await screen.rerender(modal(false));
    await screen.rerender(modal(true, 'Content', { closeButton: true, closeLabel: 'Fermer' }));
    await expect.element(button('Fermer')).toHaveFocus();
  });

  test('closeButton can come and go without resetting the content', async () => {
    const content = [<input key="name" />, <p key="note" />];
    const screen = await render(modal(true, content, { closeButton: true }));
    const field = one('input');
    await screen.rerender(modal(true, content));
    expect([one('input'), one('.cue-modal-close')]).toEqual([field, null]);
  });

  test("a file input's cancel is not a request to close", async () => {
    const onClose = vi.fn();
    await render(modal(true, <input type="file" />, { onClose }));
    one('input').dispatchEvent(new Event('cancel', { bubbles: true }));
    expect(onClose).not.toHaveBeenCalled();
  });

  test('content stays as it was during the exit, and reopening mid-exit works', async () => {
    const screen = await render(modal(true, <button>Kept</button>));
    await settled();
    await screen.rerender(modal(false, null));
    expect([panel().textContent, panel().inert]).toEqual(['Kept', true]);
    await screen.rerender(modal(true, <button>Again</button>));
    await settled();
    await expect.element(button('Again')).toHaveFocus();
    expect(getComputedStyle(panel())).toMatchObject({ opacity: '1', transform: 'none' });
    await screen.rerender(modal(false));
    await expect.poll(dialogs).toBe(0);
  });

  test('with reduced motion it closes at once', async () => {
    setMotionPreference('reduce');
    const screen = await render(modal(true));
    expect([document.getAnimations(), panel().matches('.motion-reduce')]).toEqual([[], true]);
    await screen.rerender(modal(false));
    expect(dialogs()).toBe(0);
  });
});

describe('the page behind', () => {
  test.each([
    'body { overflow-x: hidden }',
    'html { overflow-x: clip }',
    'html, body { overflow-x: clip }',
    'html { overflow-y: scroll }',
    'body { contain: style }',
  ])('does not scroll, and keeps its position and its sticky header, under %s', async (rule) => {
    const app = (isOpen) => (
      <div style={{ height: 4000 }}>
        <style>{rule}</style>
        <header style={{ position: 'sticky', top: 0 }}>Top</header>
        {modal(isOpen)}
      </div>
    );
    const screen = await render(app(false));
    scrollTo(0, 600);
    await screen.rerender(app(true));
    await commands.mouse('move', 5, 300);
    await commands.mouse('wheel', 0, 400);
    await userEvent.keyboard('{PageDown}');
    await settled();
    expect([scrollY, rect(one('header')).top]).toEqual([600, 0]);
  });

  test.each(['first closes', 'second closes', 'first unmounts', 'second unmounts'])(
    'is freed, and focus returns, when the %s before the other',
    async (order) => {
      const [which, how] = order.split(' ');
      const app = (states) => (
        <>
          <button>Origin</button>
          {['first', 'second'].map((name) => (
            <div key={name}>
              {states[name] !== 'unmounts' && modal(states[name] === 'open', <button>{name}</button>)}
            </div>
          ))}
        </>
      );
      const screen = await render(app({}));
      await button('Origin').click();
      await screen.rerender(app({ first: 'open' }));
      await screen.rerender(app({ first: 'open', second: 'open' }));
      await screen.rerender(app({ first: 'open', second: 'open', [which]: how }));
      await expect.poll(dialogs).toBe(1);
      expect(isLocked()).toBe(true);
      await screen.rerender(app({ first: how, second: how }));
      await expect.element(button('Origin')).toHaveFocus();
      expect(isLocked()).toBe(false);
    },
  );
});

test('tall content scrolls on a phone, and opens at its start', async () => {
  await page.viewport(375, 667);
  await open(
    <Opener size="xl">
      <p style={{ height: 2000 }} />
      <button>Accept</button>
    </Opener>,
  );
  expect([rect(panel()).toJSON(), panel().scrollTop]).toMatchObject([
    { left: 16, top: 16, right: 359, bottom: 651 },
    0,
  ]);
  await button('Accept').click();
  expect(panel().scrollTop).toBeGreaterThan(1000);
});

test.each([
  ['sm', 384],
  [undefined, 512],
  ['lg', 672],
  ['xl', 896],
  ['full', 992],
])('size %s is %i px wide', async (size, width) => {
  await render(modal(true, 'Content', { size }));
  expect(panel().offsetWidth).toBe(width);
});

test('it escapes a hidden ancestor, and keeps the theme and direction set there', async () => {
  await commands.emulateMedia({ colorScheme: 'light' });
  await render(
    <div hidden className="dark" dir="rtl">
      {modal(true)}
    </div>,
  );
  await expect.element(page.getByRole('dialog')).toBeVisible();
  expect(getComputedStyle(panel())).toMatchObject({ backgroundColor: 'rgb(26, 26, 26)', direction: 'rtl' });
});

test('a Radix select works inside it through useModalContainer, and its Escape closes it alone', async () => {
  const Quality = () => (
    <Select.Root defaultValue="Low">
      <Select.Trigger aria-label="Quality">
        <Select.Value />
      </Select.Trigger>
      <Select.Portal container={useModalContainer()}>
        <Select.Content position="popper">
          <Select.Viewport>
            {['Low', 'High'].map((value) => (
              <Select.Item key={value} value={value}>
                <Select.ItemText>{value}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  );
  await open(
    <Opener>
      <Quality />
    </Opener>,
  );
  const trigger = page.getByRole('combobox');
  await trigger.click();
  await page.getByRole('option', { name: 'High' }).click();
  await expect.element(trigger).toHaveTextContent('High');
  await trigger.click();
  await expect.element(page.getByRole('option', { name: 'High' })).toHaveFocus();
  await userEvent.keyboard('{Escape}');
  await expect.element(trigger).toHaveFocus();
  expect(one('dialog').dataset.state).toBe('open');
});

test('of nested modals that open together, Escape goes to the inner one', async () => {
  const [outer, inner] = [vi.fn(), vi.fn()];
  await render(
    <StrictMode>{modal(true, modal(true, 'Inner', { onClose: inner }), { onClose: outer })}</StrictMode>,
  );
  await userEvent.keyboard('{Escape}');
  expect([outer.mock.calls.length, inner.mock.calls.length]).toEqual([0, 1]);
});

test('a double click on the opener leaves it open', async () => {
  await render(<Opener />);
  await button('Open Edit').dblClick();
  await settled();
  expect(one('dialog').dataset.state).toBe('open');
});

test('role, id and data attributes go to the dialog, and style to the panel', async () => {
  await render(
    modal(true, 'Content', { role: 'alertdialog', id: 'ask', 'data-testid': 'it', style: { padding: 3 } }),
  );
  expect([page.getByRole('alertdialog').element(), page.getByTestId('it').element()]).toEqual([
    one('dialog#ask'),
    one('dialog#ask'),
  ]);
  expect(getComputedStyle(panel()).padding).toBe('3px');
});

test('onExited runs once, when it is gone and focus is back, and not for an exit that is turned round', async () => {
  const found = [];
  const onExited = () => found.push([dialogs(), document.activeElement.textContent]);
  const app = (isOpen) => (
    <StrictMode>
      <button>Origin</button>
      {modal(isOpen, 'Content', { onExited })}
    </StrictMode>
  );
  const screen = await render(app(false));
  await button('Origin').click();
  await screen.rerender(app(true));
  await settled();
  await screen.rerender(app(false));
  await screen.rerender(app(true));
  await settled();
  expect(found).toEqual([]);
  await screen.rerender(app(false));
  await expect.poll(() => found).toEqual([[0, 'Origin']]);
});

test.each([
  ['start', 'ltr', { left: 0, right: 512, top: 0, bottom: 768 }, { right: 0 }],
  ['start', 'rtl', { left: 512, right: 1024, top: 0, bottom: 768 }, { left: 1024 }],
  ['end', 'ltr', { left: 512, right: 1024, top: 0, bottom: 768 }, { left: 1024 }],
  ['end', 'rtl', { left: 0, right: 512, top: 0, bottom: 768 }, { right: 0 }],
  ['bottom', 'ltr', { left: 0, right: 1024, bottom: 768 }, { top: 768 }],
])('placement %s, %s, slides in from its edge', async (placement, dir, atRest, atFirst) => {
  await render(<div dir={dir}>{modal(true, <input aria-label="Name" />, { placement })}</div>);
  for (const animation of panel().getAnimations()) animation.currentTime = 0;
  expect(rect(panel()).toJSON()).toMatchObject(atFirst);
  await settled();
  expect(rect(panel()).toJSON()).toMatchObject(atRest);
});

test('an unknown placement gets a warning, and the centre', async () => {
  const warnings = capture('warn');
  await render(modal(true, 'Content', { placement: 'left' }));
  expect([warnings(), one('dialog').dataset.placement]).toEqual([
    expect.stringContaining('center, start, end, bottom'),
    'center',
  ]);
});

test('a manual popover that was open is out of reach until the modal closes', async () => {
  const scene = (isOpen) => (
    <>
      <div popover="manual">Cookies</div>
      <AnimatedModal isOpen={isOpen} aria-label="Edit" />
    </>
  );
  const { rerender } = await render(scene(false));
  const banner = page.getByText('Cookies');
  banner.element().showPopover();
  await rerender(scene(true));
  await expect.element(banner).not.toBeVisible();
  await rerender(scene(false));
  await expect.element(banner).toBeVisible();
});
