import { AnimatedModal } from 'cuelight';
import { useState } from 'react';
import { createPortal } from 'react-dom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { all, nextFrame, one, rect, settled } from '../../../tests/support/dom.ts';
import {
  click,
  clickAt,
  escape,
  isHeard,
  seen,
  typeInto,
  waitToLose,
} from '../../../tests/support/kits/person.ts';
import { Opener } from './Opener.fixture.tsx';

const HIGHEST = 2_147_483_647;
const FIELD = <input aria-label="Name" />;

/** Adds to the body as a script from another company would, until the test ends. */
function addToBody(html) {
  document.body.insertAdjacentHTML('beforeend', html);
  const element = document.body.lastElementChild;
  onTestFinished(() => element.remove());
  return element;
}

async function open(ui) {
  const screen = await render(ui);
  await click('Open Edit');
  await settled();
  return screen;
}

const topAt = (x, y) => document.elementFromPoint(x, y);
const focusedName = () => document.activeElement.ariaLabel ?? document.activeElement.textContent;

describe('what was there before', () => {
  test('is covered whatever its z-index, is not heard, and is left as it was', async () => {
    const banner = addToBody(
      `<div style="position: fixed; bottom: 0; inset-inline: 0; height: 60px; z-index: ${HIGHEST}"><button>Accept</button></div>`,
    );
    const hidden = addToBody('<p aria-hidden="true">Decoration</p>');
    const before = [banner.outerHTML, hidden.outerHTML];
    await open(<Opener>{FIELD}</Opener>);
    expect(topAt(20, 740)).toBe(one('.cue-modal-backdrop'));
    expect([banner.ariaHidden, isHeard(seen('Open Edit'))]).toEqual(['true', false]);
    await escape();
    await waitToLose('Edit');
    expect([banner.outerHTML, hidden.outerHTML]).toEqual(before);
    expect(isHeard(seen('Open Edit'))).toBe(true);
  });

  test('is hidden only a moment after a key has moved focus into the modal', async () => {
    await render(<Opener>{FIELD}</Opener>);
    const opener = seen('Open Edit');
    await userEvent.keyboard('{Tab}');
    const onArrival = new Promise((resolve) => {
      const look = () => requestAnimationFrame(() => resolve(opener.closest('[aria-hidden]')));
      opener.addEventListener('blur', look);
    });
    opener.click();
    expect(await onArrival).toBe(null);
    await expect.poll(() => opener.closest('[aria-hidden]')).not.toBe(null);
  });

  test('cannot take focus, by Tab or by script, and the field sees no blur', async () => {
    const onBlur = vi.fn();
    await open(
      <>
        <input aria-label="Search" tabIndex={0} />
        <Opener>
          <input aria-label="Name" onBlur={onBlur} />
          <button>Save</button>
        </Opener>
      </>,
    );
    seen('Search').focus();
    expect([focusedName(), onBlur.mock.calls]).toEqual(['Name', []]);
    const visited = [];
    for (const shift of [false, false, true, true]) {
      await userEvent.tab({ shift });
      visited.push(focusedName());
    }
    expect(visited).toEqual(['Save', 'Name', 'Save', 'Name']);
  });

  test.each([
    ['a native modal', 'dialog', (element) => element.showModal()],
    ['a fullscreen element', 'div', (element) => element.requestFullscreen()],
  ])('%s is covered too, and is usable again afterwards', async (_, Beneath, show) => {
    onTestFinished(() => document.fullscreenElement && document.exitFullscreen());
    await render(
      <>
        <button onClick={() => show(one('#beneath'))}>Show</button>
        <Beneath id="beneath">
          <Opener>{FIELD}</Opener>
        </Beneath>
      </>,
    );
    await click('Show');
    await expect.poll(() => one('#beneath').matches(':modal')).toBe(true);
    await click('Open Edit');
    await typeInto('Name');
    await clickAt(5, 700);
    await waitToLose('Edit');
    expect([one('#beneath').matches(':modal'), focusedName()]).toEqual([true, 'Open Edit']);
  });
});

describe('what comes later', () => {
  test('a frame from a script, such as a captcha, is above it, heard, and in the Tab order', async () => {
    await open(<Opener>{FIELD}</Opener>);
    const captcha = addToBody(
      '<div><iframe title="Captcha" srcdoc="<button>Human</button>" style="position: absolute; top: 20px; left: 20px"></iframe></div>',
    ).firstChild;
    await expect.poll(() => captcha.contentDocument.querySelector('button')).toBeTruthy();
    expect([topAt(40, 40), isHeard(captcha), isHeard(seen('Open Edit'))]).toEqual([captcha, true, false]);
    await userEvent.tab();
    expect(document.activeElement).toBe(captcha);
  });

  test('a picker that was in the body all along, hidden, can be used once it shows', async () => {
    const picker = addToBody(
      '<div style="position: absolute; top: 20px; left: 20px; z-index: 5; display: none"><button>Today</button></div>',
    );
    await open(<Opener>{FIELD}</Opener>);
    picker.style.display = 'block';
    await click('Today');
    expect([focusedName(), isHeard(picker)]).toEqual(['Today', true]);
    picker.style.display = 'none';
    await expect.poll(() => picker.style.zIndex).toBe('5');
  });

  test('popups keep their order among themselves', async () => {
    await open(<Opener />);
    const box = (zIndex) => `<p style="position: fixed; inset: 0 80% 80% 0; z-index: ${zIndex}">Popup</p>`;
    const [upper, lower] = [addToBody(box(20)), addToBody(box(10))];
    await nextFrame();
    expect(document.elementsFromPoint(50, 50).slice(0, 3)).toEqual([
      upper,
      lower,
      one('.cue-modal-backdrop'),
    ]);
  });

  test('a chat bubble that Escape does not close does not keep the modal open', async () => {
    await open(<Opener>{FIELD}</Opener>);
    addToBody('<button style="position: fixed; right: 8px; bottom: 8px">Chat</button>');
    await escape();
    await waitToLose('Edit');
  });

  test('more of the page is put out of reach with the rest', async () => {
    await open(<Opener>{FIELD}</Opener>);
    const section = addToBody('<section><a href="#more">More</a></section>');
    await expect.poll(() => section.ariaHidden).toBe('true');
    section.firstChild.focus();
    expect(focusedName()).toBe('Name');
  });

  test('a native modal in the page opens above it, and takes the first Escape', async () => {
    await open(
      <>
        <dialog id="native">
          <input aria-label="Code" />
        </dialog>
        <Opener>{FIELD}</Opener>
      </>,
    );
    one('#native').showModal();
    await typeInto('Code');
    expect(seen('Code').closest('[aria-hidden=true]')).toBeNull();
    await escape();
    await waitToLose('Code');
    await typeInto('Name');
    expect(isHeard(seen('Open Edit'))).toBe(false);
  });

  test("one modal's popup stays beneath the next modal", async () => {
    function Picker() {
      const [isOpen, setOpen] = useState(false);
      const popup = (
        <div style={{ position: 'fixed', top: 20, left: 20 }}>
          <Opener name="Inner" />
        </div>
      );
      return isOpen ? (
        createPortal(popup, document.body)
      ) : (
        <button onClick={() => setOpen(true)}>Pick</button>
      );
    }
    await open(
      <Opener>
        <Picker />
      </Opener>,
    );
    await click('Pick');
    await click('Open Inner');
    await settled();
    expect(topAt(30, 30)).toBe(all('.cue-modal-backdrop')[1]);
    await escape();
    await waitToLose('Inner');
    expect([topAt(30, 30), focusedName()]).toEqual([seen('Open Inner'), 'Open Inner']);
  });
});

test("a phone's Back gesture asks the top modal to close, each time", async () => {
  const onClose = vi.fn();
  await render(<AnimatedModal isOpen onClose={onClose} aria-label="Modal" />);
  // This is what makes the browser send the gesture to the dialog, as the request that follows.
  expect(one('dialog').closedBy).toBe('closerequest');
  one('dialog').requestClose();
  one('dialog').requestClose();
  expect([onClose.mock.calls.length, one('dialog').open]).toEqual([2, true]);
});

test('it stays in the window when the body has a transform', async () => {
  await open(
    <div style={{ height: 3000 }}>
      <style>{'body { transform: translateZ(0) }'}</style>
      <Opener />
    </div>,
  );
  expect(rect(one('dialog')).height).toBe(innerHeight);
});

test('in print, the top modal is laid out at its full length, without the page or the backdrop', async () => {
  onTestFinished(() => commands.emulateMedia({ media: null }));
  await open(
    <Opener placement="end" className="dark">
      <p style={{ height: 3000 }} />
      <p>The end</p>
    </Opener>,
  );
  await commands.emulateMedia({ media: 'print' });
  const panel = one('.cue-modal-panel');
  expect(panel.scrollHeight).toBe(panel.clientHeight);
  expect(document.documentElement.scrollHeight).toBeGreaterThan(3000);
  expect([seen('Open Edit'), one('.cue-modal-backdrop').checkVisibility()]).toEqual([undefined, false]);
  expect(getComputedStyle(seen('The end')).color).toBe('rgb(0, 0, 0)');
});
