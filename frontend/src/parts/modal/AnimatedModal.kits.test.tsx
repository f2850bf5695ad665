import { AnimatedModal, confirmDialog, toast, ToastProvider, useModalContainer } from 'cuelight';
import { Fragment, StrictMode, useState } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { cleanup, render } from 'vitest-browser-react';
import { all, one, settled } from '../../../tests/support/dom.ts';
import { KITS } from '../../../tests/support/kits/index.ts';
import {
  click,
  clickAt,
  escape,
  isHeard,
  seen,
  typeInto,
  waitToLose,
  waitToSee,
} from '../../../tests/support/kits/person.ts';
import { STAYS } from '../../../tests/support/toasts.tsx';

const OurModal = ({ open, onClose, children }) => (
  <AnimatedModal isOpen={open} onClose={onClose} style={{ height: 300 }}>
    <h2>Ours</h2>
    <input aria-label="Our field" />
    {children}
  </AnimatedModal>
);

function WithButton({ Modal, label, children }) {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button onClick={() => setOpen(true)}>{label}</button>
      <Modal open={open} onClose={() => setOpen(false)}>
        {children}
      </Modal>
    </>
  );
}

const Ours = (props) => <WithButton Modal={OurModal} label="Open ours" {...props} />;

/** Two modals, of which the upper is opened from the lower, and rendered either inside it or beside it. */
function Pair({ Lower, Upper, rendered, inLower, inUpper }) {
  const [open, setOpen] = useState(false);
  const upper = (
    <Upper open={open} onClose={() => setOpen(false)}>
      {inUpper}
    </Upper>
  );
  return (
    <>
      <WithButton Modal={Lower} label="Open lower">
        {inLower}
        <button onClick={() => setOpen(true)}>Open upper</button>
        {rendered === 'inside' && upper}
      </WithButton>
      {rendered === 'beside' && upper}
    </>
  );
}

const theirField = <input aria-label="Their field" />;
const isOursOpen = () => one('.cue-modal')?.dataset.state === 'open';
const focusedText = () => document.activeElement.textContent;
const expectPageFree = () =>
  expect.poll(() => isHeard(seen('Header')) && all('[data-cue-locked]').length === 0).toBe(true);

afterEach(cleanup);

describe.each(Object.entries(KITS))('%s', (_, { Provider = Fragment, Select, Modal, Menu }) => {
  // The header is above every kit's popups, so a modal that covers it is above them too, unless it lifts them.
  const mount = (ui) =>
    render(
      <StrictMode>
        <Provider>
          <header style={{ position: 'sticky', top: 0, zIndex: 200_000 }}>Header</header>
          {ui}
          <ToastProvider />
        </Provider>
      </StrictMode>,
    );

  test('their select is picked from inside ours, after it has been used on the page', async () => {
    const onPick = vi.fn();
    await mount(
      <>
        <Select onPick={onPick} />
        <Ours>
          <Select onPick={onPick} />
        </Ours>
      </>,
    );
    await click('Quality');
    await waitToSee('High');
    await escape();
    await waitToLose('High');

    await click('Open ours');
    await waitToSee('Ours');
    await click('Quality');
    expect(isHeard(await waitToSee('High'))).toBe(true);
    await click('High');
    await waitToLose('Medium');
    expect([onPick.mock.calls, isOursOpen()]).toEqual([[['High']], true]);
    expect([isHeard(seen('Ours')), isHeard(seen('Header'))]).toEqual([true, false]);
    await typeInto('Our field');
  });

  test('Escape, or a press outside, closes only their select, and the next Escape closes ours', async () => {
    await mount(
      <Ours>
        <Select onPick={() => {}} />
      </Ours>,
    );
    await click('Open ours');
    for (const dismiss of [() => clickAt(5, 700), escape]) {
      await click('Quality');
      await waitToSee('High');
      await dismiss();
      await waitToLose('High');
      expect(isOursOpen()).toBe(true);
    }
    await escape();
    await waitToLose('Ours');
    expect(focusedText()).toBe('Open ours');
    await expectPageFree();
  });

  test('their modal opens over ours, takes typing, and closes alone', async () => {
    await mount(<Pair Lower={OurModal} Upper={Modal} rendered="inside" inUpper={theirField} />);
    await click('Open lower');
    await click('Open upper');
    await typeInto('Their field');
    expect(isHeard(seen('Their field'))).toBe(true);

    const onClick = vi.fn();
    toast('Saved', { ...STAYS, action: { label: 'Undo', onClick } });
    expect((await waitToSee('Undo')).closest('[aria-hidden=true],[inert]')).toBeNull();
    await click('Undo');
    await waitToLose('Undo');
    expect(onClick).toHaveBeenCalledOnce();

    await typeInto('Their field');
    await escape();
    await waitToLose('Theirs');
    await expect.poll(focusedText).toBe('Open upper');
    expect([isOursOpen(), isHeard(seen('Ours')), isHeard(seen('Header'))]).toEqual([true, true, false]);
    await escape();
    await waitToLose('Ours');
    await expectPageFree();
  });

  test('ours opens over their modal, takes typing, and closes alone', async () => {
    const content = <button style={{ marginBottom: 900 }}>Second</button>;
    await mount(
      <Pair Lower={Modal} Upper={OurModal} rendered="inside" inLower={theirField} inUpper={content} />,
    );
    await click('Open lower');
    await click('Open upper');
    expect(await waitToSee('Our field')).toBe(document.activeElement);
    await typeInto('Our field');
    await userEvent.tab();
    expect(focusedText()).toBe('Second');
    expect([one('.cue-modal:modal'), isHeard(seen('Ours')), isHeard(seen('Theirs'))]).toEqual([
      null,
      true,
      false,
    ]);

    await commands.mouse('wheel', 0, 100);
    await expect.poll(() => one('.cue-modal-panel').scrollTop).toBeGreaterThan(0);

    await escape();
    await waitToLose('Ours');
    await expect.poll(focusedText).toBe('Open upper');
    await click('Open upper');
    await waitToSee('Ours');
    await clickAt(5, 700);
    await waitToLose('Ours');
    await typeInto('Their field');
    await escape();
    await waitToLose('Theirs');
    await expectPageFree();
  });

  test('their select works in ours over their modal, and each Escape closes one layer', async () => {
    const onPick = vi.fn();
    await mount(
      <Pair
        Lower={Modal}
        Upper={OurModal}
        rendered="beside"
        inLower={theirField}
        inUpper={<Select onPick={onPick} />}
      />,
    );
    await click('Open lower');
    await click('Open upper');
    await click('Quality');
    await click('High');
    await waitToLose('Medium');
    expect(onPick.mock.calls).toEqual([['High']]);
    await click('Quality');
    await waitToSee('Medium');
    await escape();
    await waitToLose('Medium');
    expect(isOursOpen()).toBe(true);
    await escape();
    await waitToLose('Ours');
    await typeInto('Their field');
  });

  test('a toast is heard and clicked over their modal', async () => {
    const onClick = vi.fn();
    await mount(
      <WithButton Modal={Modal} label="Open theirs">
        {theirField}
      </WithButton>,
    );
    await click('Open theirs');
    await waitToSee('Theirs');
    toast('Saved', { ...STAYS, action: { label: 'Undo', onClick } });
    expect(isHeard(await waitToSee('Undo'))).toBe(true);
    await click('Undo');
    await waitToLose('Undo');
    expect(onClick).toHaveBeenCalledOnce();
    await typeInto('Their field');
  });

  test("opened from their menu's item, ours keeps focus, and then gives it to the menu's button", async () => {
    function App() {
      const [open, setOpen] = useState(false);
      return (
        <>
          <Menu onPick={() => setOpen(true)} />
          <OurModal open={open} onClose={() => setOpen(false)} />
        </>
      );
    }
    await mount(<App />);
    await click('Actions');
    await click('Rename');
    await waitToLose('Rename');
    await userEvent.keyboard('Porch');
    expect([seen('Our field').value, isHeard(seen('Ours')), isHeard(seen('Header'))]).toEqual([
      'Porch',
      true,
      false,
    ]);
    await escape();
    await waitToLose('Ours');
    expect([document.activeElement.localName, focusedText()]).toEqual(['button', 'Actions']);
    await expectPageFree();
  });

  test("confirmDialog asks from their menu's item, and from their modal, and gives focus back", async () => {
    const answers = [];
    const ask = async () => answers.push(await confirmDialog({ title: 'Sure?', requireText: 'a b' }));
    await mount(
      <>
        <Menu onPick={ask} />
        <WithButton Modal={Modal} label="Open theirs">
          <button onClick={ask}>Delete</button>
        </WithButton>
      </>,
    );
    async function typeAndConfirm() {
      await waitToSee('Sure?');
      await userEvent.keyboard('a b');
      await click('Confirm');
      await waitToLose('Sure?');
    }
    await click('Actions');
    await click('Rename');
    await waitToLose('Rename');
    await typeAndConfirm();
    expect([document.activeElement.localName, focusedText()]).toEqual(['button', 'Actions']);

    await click('Open theirs');
    await click('Delete');
    await typeAndConfirm();
    await expect.poll(focusedText).toBe('Delete');
    await click('Delete');
    await waitToSee('Sure?');
    await escape();
    await waitToLose('Sure?');
    expect([answers, isHeard(seen('Theirs'))]).toEqual([[true, true, false], true]);
  });
});

test("Ant Design's date picker, which has no role, is picked from and takes the first Escape", async () => {
  const { DatePicker } = KITS['Ant Design'];
  const onChange = vi.fn();
  await render(
    <Ours>
      <DatePicker aria-label="Day" onChange={onChange} />
    </Ours>,
  );
  await click('Open ours');
  await click('Day');
  await click('15');
  await waitToLose('15');
  expect(onChange.mock.calls[0][0].date()).toBe(15);
  await click('Day');
  await waitToSee('15');
  await escape();
  await waitToLose('15');
  expect(isOursOpen()).toBe(true);
  await escape();
  await waitToLose('Ours');
});

test('a press on the backdrop closes only a select that is portalled to useModalContainer', async () => {
  const Contained = () => <KITS.Radix.Select container={useModalContainer()} />;
  await render(
    <Ours>
      <Contained />
    </Ours>,
  );
  await click('Open ours');
  await click('Quality');
  await waitToSee('High');
  await clickAt(5, 700);
  await waitToLose('High');
  expect(isOursOpen()).toBe(true);
});

test("the page is heard again when ours closes before Headless UI's modal, which saved our aria-hidden", async () => {
  const { Modal } = KITS['Headless UI'];
  const app = (...open) => (
    <>
      <p>Header</p>
      <OurModal open={open.includes('ours')} />
      <Modal open={open.includes('theirs')} onClose={() => {}}>
        {theirField}
      </Modal>
    </>
  );
  const screen = await render(app('ours'));
  await screen.rerender(app('ours', 'theirs'));
  await typeInto('Their field');
  await screen.rerender(app('theirs'));
  await waitToLose('Ours');
  expect(document.activeElement).toBe(seen('Their field'));
  await screen.rerender(app());
  await settled();
  await expectPageFree();
});
