import { InlineMessage, useMessage, useToaster } from 'cuelight';
import { StrictMode, useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { clickerAt } from '../../../tests/support/countedClicks.ts';
import { all, one, settled } from '../../../tests/support/dom.ts';
import { mountInActivity } from '../../../tests/support/mountInActivity.tsx';
import { translatePage } from '../../../tests/support/translate.ts';

const button = (name) => page.getByRole('button', { name }).element();
const Words = ({ text }) => text;

function Dismissible({ how, onBelow }) {
  const [visible, setVisible] = useState(true);
  const props = { content: 'Saved', onDismiss: () => setVisible(false) };
  return (
    <StrictMode>
      <button>Save</button>
      {how === 'hidden' ? (
        <InlineMessage {...props} visible={visible} />
      ) : (
        visible && <InlineMessage {...props} />
      )}
      <button style={{ display: 'block', width: '100%', height: 100 }} onClick={onBelow}>
        Below
      </button>
    </StrictMode>
  );
}

test.each(['hidden', 'unmounted'])(
  'a message that is %s gives focus back to where it came from',
  async (how) => {
    await render(<Dismissible how={how} />);
    button('Save').focus();
    await userEvent.keyboard('{Tab}{Enter}');
    await expect.poll(() => one('.cue-message')).toBeNull();
    expect(document.activeElement).toBe(button('Save'));
  },
);

test('a double click on its close button does not reach what was below', async () => {
  const onBelow = vi.fn();
  await render(<Dismissible how="unmounted" onBelow={onBelow} />);
  const click = clickerAt(button('Dismiss message'));
  await click(1);
  await click(2);
  expect(onBelow).not.toHaveBeenCalled();
  await click(1);
  expect(onBelow).toHaveBeenCalledOnce();
});

test('on a translated page, a message shows each new header and text', async () => {
  const screen = await render(<InlineMessage content="One" />);
  for (const [props, text] of [
    [{ header: 'Two', content: 'Three' }, 'TwoThree'],
    [{ content: <Words text="Four" /> }, 'Four'],
    [{ content: <Words text="Five" /> }, 'Five'],
    [{ header: 'Six' }, 'Six'],
  ]) {
    translatePage();
    await screen.rerender(<InlineMessage {...props} />);
    expect(screen.container.textContent).toBe(text);
  }
});

test('a message and toasts whose time runs out in a hidden Activity are gone when it shows', async () => {
  let say;
  function Page() {
    const [showMessage, , config] = useMessage(50);
    const { Toaster, addToast } = useToaster({ duration: 50 });
    say = (text) => [showMessage, addToast, addToast].forEach((show) => show(text));
    return (
      <>
        <InlineMessage {...config} />
        <Toaster />
      </>
    );
  }
  const ui = <Page />;
  const show = mountInActivity();
  show('visible', ui);
  say('Saved');
  show('visible', <Page />);
  show('hidden', ui);
  await expect.poll(() => all('.cue-message').length).toBe(0);
  show('visible', ui);
  expect(all('.cue-message')).toEqual([]);
});

test('print has the message, without its close button or any toast', async () => {
  function Page() {
    const { Toaster, addToast } = useToaster();
    return (
      <>
        <button onClick={() => addToast('Motion')}>Add</button>
        <InlineMessage content="Offline" onDismiss={() => {}} />
        <Toaster style={{ display: 'grid' }} />
      </>
    );
  }
  await render(<Page />);
  await userEvent.click(button('Add'));
  await settled();
  const parts = [page.getByText('Offline').element(), button('Dismiss message'), button('Motion')];
  onTestFinished(() => commands.emulateMedia({ media: null }));
  await commands.emulateMedia({ media: 'print' });
  expect(parts.map((part) => part.checkVisibility())).toEqual([true, false, false]);
});
