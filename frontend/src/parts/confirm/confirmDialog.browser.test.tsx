import { ConfirmHost, confirmDialog, setMotionPreference } from 'cuelight';
import { Activity, createContext, StrictMode, useContext, useEffect } from 'react';
import { flushSync, useFormStatus } from 'react-dom';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { axeViolations } from '../../../tests/support/axe.ts';
import { all, capture, one, rect, settled } from '../../../tests/support/dom.ts';
import { click, clickAt, escape, seen, waitToLose, waitToSee } from '../../../tests/support/kits/person.ts';
import { translatePage } from '../../../tests/support/translate.ts';
import { questions } from './sharedQueue.ts';

const focusedText = () => document.activeElement.textContent;
const titles = () => all('.cue-confirm-title').map((title) => title.textContent);
const errorText = () => one('.cue-confirm [role=alert]')?.textContent;

/** Asks, and gives an object whose `answer` is set once there is one. */
function ask(options) {
  const asked = {};
  void confirmDialog(options).then((answer) => (asked.answer = answer));
  return asked;
}

/** Work that ends when the test says so. Each call starts a new try. */
function slowWork() {
  const work = vi.fn(() => new Promise((resolve, reject) => Object.assign(work, { resolve, reject })));
  return work;
}

function goBack() {
  history.pushState(null, '');
  history.back();
  return new Promise((resolve) => addEventListener('popstate', resolve, { once: true }));
}

// Every test must leave nothing behind. If one does, the next one's question must not wait behind it.
afterEach(async () => {
  try {
    await expect.poll(() => all('dialog').length).toBe(0);
  } finally {
    questions.abandonAll();
  }
});

describe('asking', () => {
  // It comes first, because only the page's first question makes a React root.
  test.skipIf(!useFormStatus)("a form's action can wait for the answer", async () => {
    const answers = [];
    await render(
      <form action={async () => void answers.push(await confirmDialog('Send?'))}>
        <button>Submit</button>
      </form>,
    );
    await click('Submit');
    await click('Confirm');
    await expect.poll(() => answers).toEqual([true]);
  });

  test('with no set-up, it is a named and described alert dialog, and Confirm gives true', async () => {
    let asked;
    const options = { title: 'Archive?', description: 'You can bring it back.' };
    await render(<button onClick={() => (asked = ask(options))}>Archive</button>);
    await click('Archive');
    await waitToSee('Archive?');
    await expect
      .element(page.getByRole('alertdialog', { name: 'Archive?' }))
      .toHaveAccessibleDescription('You can bring it back.');
    expect([focusedText(), await axeViolations()]).toEqual(['Confirm', []]);
    await userEvent.keyboard('{Enter}');
    await waitToLose('Archive?');
    expect([asked.answer, focusedText()]).toEqual([true, 'Archive']);
  });

  test.each([
    ['Cancel', () => click('Cancel')],
    ['Escape', escape],
    ['the backdrop', () => clickAt(5, 700)],
    ['Back', goBack],
    ['its signal', (controller) => controller.abort()],
  ])('%s gives false, and runs no work', async (_, decline) => {
    const [onConfirm, controller] = [vi.fn(), new AbortController()];
    const answer = confirmDialog({ title: 'Delete?', onConfirm, signal: controller.signal });
    await waitToSee('Delete?');
    await decline(controller);
    expect([await answer, onConfirm.mock.calls]).toEqual([false, []]);
  });

  test('a dangerous question starts on Cancel, and its words stay text', async () => {
    const answer = confirmDialog({ title: '<b>Delete</b>', tone: 'danger', cancelLabel: 'Keep' });
    await waitToSee('<b>Delete</b>');
    expect(focusedText()).toBe('Keep');
    await userEvent.keyboard('{Enter}');
    expect(await answer).toBe(false);
  });

  test('neither the held key nor the double click that opened it confirms it', async () => {
    let asked;
    const open = () => (asked = ask('Send?'));
    const screen = await render(<input aria-label="Message" onKeyDown={open} />);
    await click('Message');
    await userEvent.keyboard('{Enter>5/}');
    await waitToSee('Send?');
    const { left, top, width, height } = rect(document.activeElement);
    expect([asked.answer, focusedText()]).toEqual([undefined, 'Confirm']);
    await escape();
    await waitToLose('Send?');

    const whereConfirmWillBe = { position: 'fixed', left, top, width, height };
    await screen.rerender(
      <button style={whereConfirmWillBe} onClick={open}>
        Send
      </button>,
    );
    await page.getByText('Send').dblClick({ delay: 150 });
    await waitToSee('Send?');
    expect(asked.answer).toBeUndefined();
    await click('Confirm');
    expect(asked.answer).toBe(true);
  });

  test('nor does a double tap on a phone that counts each tap as the first', async () => {
    function tap(element, timeStamp) {
      const at = { bubbles: true, cancelable: true, clientX: 40, clientY: 40, pointerType: 'touch' };
      for (const [type, detail] of Object.entries({ pointerdown: 0, mousedown: 1, mouseup: 1, click: 1 })) {
        const event = new PointerEvent(type, { ...at, detail });
        element.dispatchEvent(Object.defineProperty(event, 'timeStamp', { value: timeStamp }));
      }
    }
    let asked;
    await render(<button onClick={() => (asked = ask('Send?'))}>Open</button>);
    const [opener, start] = [one('button'), performance.now()];
    // A real click's microtasks run while it is still the current event. Here the render is asked for by hand.
    opener.addEventListener('click', () => addEventListener('click', () => flushSync(), { once: true }));
    tap(opener, start);
    await waitToSee('Send?');
    const confirm = page.getByRole('button', { name: 'Confirm' }).element();
    tap(confirm, start + 200);
    await settled();
    expect(asked.answer).toBeUndefined();
    tap(confirm, start + 900);
    await expect.poll(() => asked.answer).toBe(true);
  });

  test('requireText holds Confirm, and Enter, until the text is typed', async () => {
    const asked = ask({ title: 'Delete?', requireText: 'Café door' });
    await expect.element(page.getByLabelText('Type Café door to confirm')).toHaveFocus();
    await userEvent.keyboard('café door{Enter}');
    await expect.element(page.getByRole('button', { name: 'Confirm' })).toBeDisabled();
    expect(asked.answer).toBeUndefined();
    await page.getByRole('textbox').fill('Cafe\u0301 door ');
    await userEvent.keyboard('{Enter}');
    expect(asked.answer).toBe(true);
  });

  test('with no host, it takes the theme and direction of the control that asked', async () => {
    await render(
      <div className="dark" dir="rtl">
        <button onClick={() => confirmDialog('Delete?')}>Delete</button>
      </div>,
    );
    await click('Delete');
    await waitToSee('Delete?');
    expect(getComputedStyle(one('.cue-confirm'))).toMatchObject({
      backgroundColor: 'rgb(26, 26, 26)',
      direction: 'rtl',
    });
    await escape();
  });

  test.each([
    ['a desktop', 1024, 768, 'Confirm'],
    ['a phone', 375, 667, 'Confirm'],
    ['a window with no room to pin the buttons', 320, 200, undefined],
  ])('on %s, a long question opens at its start', async (_, width, height, focused) => {
    await page.viewport(width, height);
    const description = Array.from({ length: 25 }, (_, index) => <p key={index}>{'Word '.repeat(30)}</p>);
    const answer = confirmDialog({ title: 'Accept the terms?', description });
    const title = await waitToSee('Accept the terms?');
    const panel = one('.cue-confirm');
    const isOnTop = (element) =>
      element.contains(document.elementFromPoint(rect(element).left + 8, rect(element).top + 8));
    expect([panel.scrollTop, isOnTop(title), isOnTop(document.activeElement)]).toEqual([0, true, true]);
    expect(document.activeElement).toBe(focused ? seen(focused) : panel);

    await userEvent.keyboard('{End}');
    await expect.poll(() => panel.scrollHeight - panel.clientHeight - panel.scrollTop).toBeLessThan(1);
    expect(rect(one('.cue-confirm-description')).bottom).toBeLessThan(rect(one('.cue-confirm-form')).top);
    await click('Confirm');
    expect(await answer).toBe(true);
  });

  test('on a small phone, long words stay inside it', async () => {
    await page.viewport(320, 480);
    const long = 'unbroken'.repeat(12);
    ask({ title: long, description: long, requireText: long, confirmLabel: long });
    await waitToSee('Cancel');
    expect(one('.cue-confirm').scrollWidth).toBe(one('.cue-confirm').clientWidth);
    await escape();
  });
});

describe('onConfirm', () => {
  test('while it runs, once, the button is pending and the person cannot close the dialog', async () => {
    const onConfirm = slowWork();
    const asked = ask({ title: 'Delete?', onConfirm });
    await click('Confirm');
    await userEvent.keyboard('{Enter}{Escape}');
    await click('Cancel');
    await clickAt(5, 700);
    await goBack();
    expect([asked.answer, onConfirm.mock.calls.length, one('dialog').dataset.state]).toEqual([
      undefined,
      1,
      'open',
    ]);
    expect(one('.cue-confirm [aria-busy=true]').textContent).toBe('Confirm');
    onConfirm.resolve();
    await expect.poll(() => asked.answer).toBe(true);
  });

  test('a failure shows in place, even on a translated page, and another try can succeed', async () => {
    const onConfirm = slowWork();
    const asked = ask({ title: 'Delete?', onConfirm });
    await click('Confirm');
    for (const message of ['The hub is busy.', 'The hub is asleep.']) {
      translatePage();
      onConfirm.reject(new Error(message));
      await expect.poll(errorText).toBe(message);
      expect([asked.answer, focusedText(), await axeViolations()]).toEqual([undefined, 'CONFIRM', []]);
      await userEvent.keyboard('{Enter}');
      expect(errorText()).toBeUndefined();
    }
    onConfirm.resolve();
    await expect.poll(() => asked.answer).toBe(true);
  });

  test.each([
    [
      'a reply that is not ok',
      async () => Response.json({ error: 'It is recording.' }, { status: 409 }),
      'It is recording.',
    ],
    ['a rejection with nothing', () => Promise.reject(), 'Something went wrong!'],
    ['work that was called off', () => Promise.reject(new DOMException('', 'AbortError')), undefined],
  ])('%s is no success, and Cancel then gives false', async (_, work, message) => {
    const onConfirm = vi.fn(work);
    const answer = confirmDialog({ title: 'Delete?', onConfirm });
    await click('Confirm');
    await expect
      .poll(() => [onConfirm.mock.calls.length, one('[aria-busy=true]'), errorText()])
      .toEqual([1, null, message]);
    await click('Cancel');
    expect(await answer).toBe(false);
  });

  test('holding Enter tries failing work only once', async () => {
    const onConfirm = vi.fn(() => Promise.reject(new Error('No.')));
    ask({ title: 'Delete?', onConfirm });
    await waitToSee('Delete?');
    await userEvent.keyboard('{Enter>5/}');
    expect([onConfirm.mock.calls.length, errorText()]).toEqual([1, 'No.']);
    await escape();
  });

  test('the signal closes it while the work runs, and a late failure changes nothing', async () => {
    const [onConfirm, controller] = [slowWork(), new AbortController()];
    const answer = confirmDialog({ title: 'Delete?', onConfirm, signal: controller.signal });
    await click('Confirm');
    controller.abort();
    onConfirm.reject(new Error('Too late.'));
    expect(await answer).toBe(false);
  });
});

describe('several questions', () => {
  test('they take turns, one that is aborted never shows, and focus returns after the last', async () => {
    const controller = new AbortController();
    let answers;
    const askAll = () =>
      (answers = ['One?', { title: 'Two?', signal: controller.signal }, 'Three?'].map((each) =>
        confirmDialog(each),
      ));
    await render(<button onClick={askAll}>Ask</button>);
    await click('Ask');
    await waitToSee('One?');
    controller.abort();
    expect([await answers[1], titles()]).toEqual([false, ['One?']]);
    await click('Confirm');
    await waitToSee('Three?');
    expect(titles()).toEqual(['Three?']);
    await escape();
    await waitToLose('Three?');
    expect([await Promise.all(answers), focusedText()]).toEqual([[true, false, false], 'Ask']);
  });

  test('one asked inside onConfirm opens on top, ahead of those that wait', async () => {
    let inner;
    async function onConfirm() {
      await Promise.resolve();
      inner = await confirmDialog({ title: 'Really?', confirmLabel: 'Yes' });
    }
    const outer = confirmDialog({ title: 'Delete?', onConfirm });
    const later = confirmDialog('Later?');
    await click('Confirm');
    await waitToSee('Really?');
    expect(titles()).toEqual(['Delete?', 'Really?']);
    await click('Yes');
    expect([await outer, inner]).toEqual([true, true]);
    await waitToSee('Later?');
    await escape();
    expect(await later).toBe(false);
  });

  test('Back answers those that wait too', async () => {
    const answers = [confirmDialog('One?'), confirmDialog('Two?')];
    await waitToSee('One?');
    await goBack();
    expect(await Promise.all(answers)).toEqual([false, false]);
  });

  test.each(['system', 'reduce'])(
    'with motion %s, one that is aborted before it is drawn holds up no other',
    async (motion) => {
      setMotionPreference(motion);
      const controller = new AbortController();
      const first = confirmDialog({ title: 'One?', signal: controller.signal });
      controller.abort();
      const second = confirmDialog('Two?');
      await waitToSee('Two?');
      await click('Confirm');
      expect([await first, await second]).toEqual([false, true]);
    },
  );
});

describe('ConfirmHost', () => {
  test("it draws once, in the app's contexts, with its words and class, and the app hears none of its events", async () => {
    const Name = createContext('nobody');
    const Who = () => <b>{useContext(Name)}</b>;
    const heard = vi.fn();
    const labels = { confirm: 'Oui', cancel: 'Non', error: 'Échec.', requireText: (text) => `Tapez ${text}` };
    await render(
      <Name value="Ada">
        <div role="presentation" onClick={heard} onSubmit={heard} onChange={heard}>
          <ConfirmHost labels={labels} className="mine" />
        </div>
      </Name>,
    );
    const answer = confirmDialog({
      title: 'Sûr ?',
      description: <Who />,
      requireText: 'x',
      onConfirm: () => Promise.reject(),
    });
    await page.getByLabelText('Tapez x').fill('x');
    await click('Oui');
    await expect.poll(errorText).toBe('Échec.');
    expect([all('dialog').length, one('.cue-modal-panel.mine b').textContent]).toEqual([1, 'Ada']);
    await click('Non');
    expect([await answer, heard.mock.calls]).toEqual([false, []]);
  });

  test('a question asked as the app mounts in StrictMode is drawn by the host, and not answered', async () => {
    let asked;
    function Page() {
      useEffect(() => void (asked ??= ask('Resume?')), []);
    }
    await render(
      <StrictMode>
        <Page />
        <ConfirmHost className="mine" />
      </StrictMode>,
    );
    await waitToSee('Resume?');
    expect([asked.answer, all('dialog').length, all('.mine').length]).toEqual([undefined, 1, 1]);
    await click('Confirm');
    expect(asked.answer).toBe(true);
  });

  test.each([
    ['unmounts', null],
    [
      'is hidden',
      <Activity mode="hidden">
        <ConfirmHost />
      </Activity>,
    ],
  ])(
    'when it %s, every answer is false, even during work, and later questions are still asked',
    async (_, after) => {
      const screen = await render(
        <Activity>
          <ConfirmHost />
        </Activity>,
      );
      const answers = [confirmDialog({ title: 'One?', onConfirm: slowWork() }), confirmDialog('Two?')];
      await click('Confirm');
      await screen.rerender(after);
      expect([await Promise.all(answers), one('[data-cue-locked]')]).toEqual([[false, false], null]);
      const later = confirmDialog('Three?');
      await waitToSee('Three?');
      await click('Confirm');
      expect(await later).toBe(true);
    },
  );
});

describe('bad input', () => {
  test.each([
    ['nothing', undefined, 'has no title', 'Are you sure?'],
    ['a blank title', { title: ' ' }, 'has no title', 'Are you sure?'],
    ['a title that React cannot draw', { title: { text: 'Delete?' } }, 'Content threw', 'Are you sure?'],
    ['an unknown tone', { title: 'Delete?', tone: 'red' }, '"default" or "danger"', 'Delete?'],
    ['true as requireText', { title: 'Delete?', requireText: true }, 'text that must be typed', 'Delete?'],
    ['a promise as onConfirm', { title: 'Delete?', onConfirm: Promise.resolve() }, '() => save()', 'Delete?'],
    [
      'a controller as signal',
      { title: 'Delete?', signal: new AbortController() },
      'not an AbortSignal',
      'Delete?',
    ],
  ])('%s gets a warning, and the question is still asked', async (_, options, warning, title) => {
    const warnings = capture('warn');
    capture('error');
    const answer = confirmDialog(options);
    await waitToSee(title);
    await click('Confirm');
    expect([await answer, warnings()]).toEqual([true, expect.stringContaining(warning)]);
  });

  test('a signal that is already aborted gets a warning, and false with no dialog', async () => {
    const warnings = capture('warn');
    const answer = await confirmDialog({ title: 'Delete?', signal: AbortSignal.abort() });
    await settled();
    expect([answer, seen('Delete?'), warnings()]).toEqual([
      false,
      undefined,
      expect.stringContaining('already aborted'),
    ]);
  });

  test('an onConfirm that throws at once gets a warning, and its message shows', async () => {
    const warnings = capture('warn');
    function onConfirm() {
      throw new Error('Pick a camera first.');
    }
    ask({ title: 'Delete?', onConfirm });
    await click('Confirm');
    await expect.poll(errorText).toBe('Pick a camera first.');
    expect(warnings()).toContain('threw at once');
    await escape();
  });
});
