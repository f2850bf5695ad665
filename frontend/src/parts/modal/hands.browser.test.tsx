import { AnimatedModal } from 'cuelight';
import { Activity, useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { all, capture, nextFrame, one, rect, settled } from '../../../tests/support/dom.ts';
import {
  click,
  clickAt,
  escape,
  isHeard,
  seen,
  waitToLose,
  waitToSee,
} from '../../../tests/support/kits/person.ts';
import { translatePage } from '../../../tests/support/translate.ts';
import { Opener } from './Opener.fixture.tsx';

const focusedText = () => document.activeElement.textContent;

describe('inside a row that opens it', () => {
  function Row({ heard }) {
    const [open, setOpen] = useState(false);
    function onClick(event) {
      heard(`click on ${event.target.textContent}`);
      setOpen(true);
    }
    return (
      <div
        role="presentation"
        onClick={onClick}
        onKeyDown={({ key }) => heard(key)}
        onPointerDown={({ target }) =>
          target.matches('.cue-modal-backdrop') && heard('press on the backdrop')
        }
        onSubmit={() => heard('submit')}
      >
        <span>Row</span>
        <AnimatedModal isOpen={open} onClose={() => setOpen(false)}>
          <h2>Details</h2>
          <button onClick={() => setOpen(false)}>Close</button>
          <form method="dialog">
            <button>Done</button>
          </form>
        </AnimatedModal>
      </div>
    );
  }

  test.each([
    ['the backdrop', () => clickAt(5, 700)],
    ['Escape', escape],
    ["the content's Close button", () => click('Close')],
  ])('%s closes it, and the row hears nothing', async (_, close) => {
    const heard = vi.fn();
    await render(<Row heard={heard} />);
    await click('Row');
    await waitToSee('Details');
    await close();
    await waitToLose('Details');
    expect(heard.mock.calls).toEqual([['click on Row']]);
  });

  test("the content's other events bubble as from any portal, but a dialog form's submit does not", async () => {
    const heard = vi.fn();
    await render(<Row heard={heard} />);
    await click('Row');
    await click('Details');
    await click('Done');
    await waitToLose('Details');
    expect(heard.mock.calls.flat()).toEqual(['click on Row', 'click on Details', 'click on Done']);
  });
});

describe('a press that goes on too long', () => {
  const fillsWindow = { position: 'fixed', inset: 0 };

  test('the second half of a double click reaches neither the modal nor, on closing, the page', async () => {
    const onClick = vi.fn();
    function App() {
      const [open, setOpen] = useState(false);
      const toggle = (name) => (
        <button
          style={fillsWindow}
          onClick={() => {
            onClick(name);
            setOpen(!open);
          }}
        >
          {name}
        </button>
      );
      return (
        <>
          {toggle('Open')}
          <AnimatedModal isOpen={open} onClose={() => {}} variant="fade" aria-label="Modal">
            {toggle('Close')}
          </AnimatedModal>
        </>
      );
    }
    await render(<App />);
    await page.getByText('Open').dblClick({ delay: 120 });
    await page.getByText('Close').dblClick({ delay: 300 });
    await waitToLose('Close');
    expect(onClick.mock.calls.flat()).toEqual(['Open', 'Close']);
  });

  test.each(['Enter', 'Space'])('%s, held on what opens it, does not press its first button', async (key) => {
    const onDelete = vi.fn();
    function App() {
      const [open, setOpen] = useState(false);
      return (
        <>
          <input aria-label="Command" onKeyDown={() => setOpen(true)} />
          <AnimatedModal isOpen={open} onClose={() => {}} aria-label="Modal">
            <button onClick={onDelete}>Delete</button>
          </AnimatedModal>
        </>
      );
    }
    await render(<App />);
    await click('Command');
    await userEvent.keyboard(`{${key}>4/}`);
    expect([focusedText(), onDelete.mock.calls.length]).toEqual(['Delete', 0]);
    await userEvent.keyboard(`{${key}}`);
    expect(onDelete).toHaveBeenCalledOnce();
  });
});

describe('focus is never dropped', () => {
  test.each([
    ['removed', (isUsed, props) => !isUsed && <button {...props} />],
    ['disabled', (isUsed, props) => <button {...props} disabled={isUsed} />],
    ['hidden', (isUsed, props) => <button {...props} hidden={isUsed} />],
  ])('when the focused control is %s, the panel takes it', async (_, draw) => {
    function Once() {
      const [isUsed, setUsed] = useState(false);
      return draw(isUsed, { onClick: () => setUsed(true), children: 'Send' });
    }
    await render(
      <Opener>
        <Once />
      </Opener>,
    );
    await click('Open Edit');
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => document.activeElement).toBe(one('.cue-modal-panel'));
  });

  test.each([
    ['Porch', 'Delete Garage'],
    ['Garage', 'Delete Porch'],
  ])('when the row of %s is deleted from it, "%s" takes it', async (name, next) => {
    function Cameras() {
      const [names, setNames] = useState(['Porch', 'Garage']);
      const [asked, setAsked] = useState();
      function remove() {
        setNames(names.filter((each) => each !== asked));
        setAsked(undefined);
      }
      return (
        <ul>
          {names.map((each) => (
            <li key={each}>
              <button onClick={() => setAsked(each)}>Delete {each}</button>
            </li>
          ))}
          <AnimatedModal isOpen={Boolean(asked)} onClose={() => {}} aria-label="Delete">
            <button onClick={remove}>Yes</button>
          </AnimatedModal>
        </ul>
      );
    }
    await render(<Cameras />);
    await click(`Delete ${name}`);
    await click('Yes');
    await waitToLose('Yes');
    expect(focusedText()).toBe(next);
  });

  test('focus that the app moves during the exit is heard, and stays there', async () => {
    await render(
      <>
        <button>Elsewhere</button>
        <Opener />
      </>,
    );
    await click('Open Edit');
    await waitToSee('Edit');
    await escape();
    seen('Elsewhere').focus();
    expect(isHeard(seen('Elsewhere'))).toBe(true);
    await waitToLose('Edit');
    expect(focusedText()).toBe('Elsewhere');
  });
});

test('on a translated page, bare text in it can change, and it closes', async () => {
  const modal = (isOpen, text) => (
    <AnimatedModal isOpen={isOpen} onClose={() => {}} aria-label="Modal">
      {text}
    </AnimatedModal>
  );
  const screen = await render(modal(true, 'Loading'));
  translatePage();
  await screen.rerender(modal(true, <p>Porch</p>));
  expect(one('.cue-modal-panel').textContent).toBe('Porch');
  await screen.rerender(modal(true, 'Saving'));
  translatePage();
  await screen.rerender(modal(true, 'Saved'));
  expect(one('.cue-modal-panel').textContent).toBe('Saved');
  await screen.rerender(modal(false));
  await expect.poll(() => one('dialog')).toBeNull();
});

describe('in an Activity', () => {
  const app = (mode, isOpen, onExited) => (
    <>
      <button>Page</button>
      <Activity mode={mode}>
        <AnimatedModal isOpen={isOpen} onClose={() => {}} onExited={onExited} aria-label="Modal">
          <input aria-label="Name" />
        </AnimatedModal>
      </Activity>
    </>
  );
  const isPageFree = () => isHeard(seen('Page')) && !one('[data-cue-locked]');

  test.each([
    ['in the same update', []],
    ['during its exit', [['visible', false]]],
  ])('closed, and hidden %s, it does not flash when shown again', async (_, steps) => {
    const onExited = vi.fn();
    const screen = await render(app('visible', true, onExited));
    await settled();
    for (const step of [...steps, ['hidden', false]]) await screen.rerender(app(...step, onExited));
    expect(isPageFree()).toBe(true);
    await screen.rerender(app('visible', false, onExited));
    expect([all('dialog[open]'), isPageFree()]).toEqual([[], true]);
    await settled();
    expect([all('dialog'), onExited.mock.calls.length]).toEqual([[], 1]);
  });

  test('hidden during its entry, it frees the page, and comes back as it was', async () => {
    const screen = await render(app('visible', true));
    await userEvent.keyboard('Po');
    await screen.rerender(app('hidden', true));
    expect([seen('Name'), isPageFree()]).toEqual([undefined, true]);
    await screen.rerender(app('visible', true));
    await userEvent.keyboard('rch');
    expect([(await waitToSee('Name')).value, isPageFree()]).toEqual(['Porch', false]);
  });
});

test.each(
  ['center', 'start', 'end', 'bottom'].flatMap((placement) => [
    [placement, 667, 320],
    [placement, 320, 200],
  ]),
)('placed at %s in a window of %i by %i, nothing is cut off', async (placement, width, height) => {
  await page.viewport(width, height);
  await render(
    <Opener placement={placement} size="xl">
      <p style={{ height: 500 }}>{'unbroken'.repeat(30)}</p>
      <button>Accept</button>
    </Opener>,
  );
  await click('Open Edit');
  await waitToSee('Edit');
  const panel = one('.cue-modal-panel');
  const { top, left, right, bottom } = rect(panel);
  expect(Math.min(top, left, width - right, height - bottom)).toBeGreaterThanOrEqual(0);
  expect([panel.scrollTop, panel.scrollWidth]).toEqual([0, panel.clientWidth]);
  await userEvent.tab();
  expect([focusedText(), rect(seen('Accept')).bottom <= height]).toEqual(['Accept', true]);
});

describe('rendered out of its reach', () => {
  const inPortal = (container) =>
    createPortal(<AnimatedModal isOpen onClose={() => {}} aria-label="Modal" />, container);

  function addToBody(tag) {
    const element = document.body.appendChild(document.createElement(tag));
    onTestFinished(() => element.remove());
    return element;
  }

  test('in another window, it warns that it opens in this one', async () => {
    const warnings = capture('warn');
    await render(inPortal(addToBody('iframe').contentDocument.body));
    expect([warnings(), one('dialog').open]).toEqual([expect.stringContaining('another window'), true]);
  });

  test('in a shadow root, it warns only if the page lacks the stylesheet', async () => {
    const warnings = capture('warn');
    const shadowRoot = addToBody('div').attachShadow({ mode: 'open' });
    const screen = await render(inPortal(shadowRoot));
    expect(warnings()).toBe('');
    await screen.rerender(null);

    const sheets = [...document.styleSheets];
    onTestFinished(() => sheets.forEach((sheet) => (sheet.disabled = false)));
    for (const sheet of sheets) sheet.disabled = true;
    await screen.rerender(inPortal(shadowRoot));
    await nextFrame();
    expect(warnings()).toContain('Load cuelight/styles.css');
  });
});
