import * as Menu from '@radix-ui/react-dropdown-menu';
import { AnimatedList, AnimatedModal, confirmDialog, setMotionPreference } from 'cuelight';
import { StrictMode, useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { clickerAt } from '../../../tests/support/countedClicks.ts';
import { all, one, settled } from '../../../tests/support/dom.ts';

const button = (name) => page.getByRole('button', { name, exact: true }).element();
const names = () => all('li').map((row) => row.dataset.name);
const focusedText = () => document.activeElement.textContent;

const DeleteButton = ({ name, remove }) => <button onClick={remove}>Delete {name}</button>;

function Cameras({ initial = ['a', 'b', 'c'], Control = DeleteButton, onRemove, onOpen, ...props }) {
  const [items, setItems] = useState(initial);
  function remove(name) {
    setItems((current) => current.filter((other) => other !== name));
    onRemove?.();
  }
  return (
    <>
      <input aria-label="Search" />
      <AnimatedList
        items={items}
        keyExtractor={(name) => name}
        getItemProps={(name) => ({ 'data-name': name, style: { height: 40 } })}
        renderItem={(name) => (
          <>
            <button style={{ width: 80 }} onClick={onOpen} onDoubleClick={onOpen}>
              Open {name}
            </button>
            <Control name={name} remove={() => remove(name)} />
          </>
        )}
        {...props}
      />
    </>
  );
}

async function start(props) {
  await render(<Cameras {...props} />, { wrapper: StrictMode });
  await settled();
}

async function press(name) {
  button(name).focus();
  await userEvent.keyboard('{Enter}');
}

describe.each(['full', 'reduce'])('with %s motion', (preference) => {
  test('a row that a key deletes is still exposed as focus leaves it, and is inert from the next press on', async () => {
    setMotionPreference(preference);
    await start();
    const row = one('li');
    const states = [];
    new MutationObserver(() => {
      states.push([focusedText(), row.matches('[inert],[aria-hidden]')]);
      row.dispatchEvent(new PointerEvent('pointerdown'));
      states.push(row.inert);
    }).observe(row, { attributeFilter: ['data-cue-picture'] });
    await userEvent.keyboard('{Tab}');
    await press('Delete a');
    expect(states).toEqual([['Delete b', false], true]);
    await expect.poll(names).toEqual(['b', 'c']);
  });

  test('focus goes to the next row, else the previous, else the empty state', async () => {
    setMotionPreference(preference);
    await start({ emptyState: <p>No cameras</p> });
    await press('Delete b');
    expect(focusedText()).toBe('Delete c');
    await userEvent.keyboard('{Enter}');
    expect(focusedText()).toBe('Delete a');
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => [document.activeElement.localName, focusedText()]).toEqual(['div', 'No cameras']);
  });

  test('the second half of a double click does not reach the row that slid up, but a new click does', async () => {
    setMotionPreference(preference);
    await start();
    const click = clickerAt(button('Delete a'));
    await click(1);
    await expect.poll(names).toEqual(['b', 'c']);
    await settled();
    await click(2);
    await settled();
    expect(names()).toEqual(['b', 'c']);
    await click(1);
    await expect.poll(names).toEqual(['c']);
  });
});

test('with no empty state, focus ends on the list', async () => {
  await start({ initial: ['a'] });
  await press('Delete a');
  await expect.poll(names).toEqual([]);
  expect(document.activeElement).toBe(one('ul'));
});

test('focus that the app moves stays where it was put', async () => {
  await start({ onRemove: () => one('input').focus() });
  await press('Delete a');
  await expect.poll(names).toEqual(['b', 'c']);
  expect(document.activeElement).toBe(one('input'));
});

test('a held Enter deletes one row', async () => {
  await start();
  button('Delete a').focus();
  await userEvent.keyboard('{Enter>4/}');
  await expect.poll(names).toEqual(['b', 'c']);
});

test('a row that is deleted while another has focus leaves focus alone', async () => {
  await start();
  button('Open c').focus();
  button('Delete a').click();
  await expect.poll(names).toEqual(['b', 'c']);
  expect(focusedText()).toBe('Open c');
});

test('focus moves on from a button that was disabled while the server answered', async () => {
  let answer;
  function SlowButton({ name, remove }) {
    const [isPending, setPending] = useState(false);
    function onClick() {
      setPending(true);
      answer = remove;
    }
    return (
      <button disabled={isPending} onClick={onClick}>
        Delete {name}
      </button>
    );
  }
  await start({ Control: SlowButton });
  await press('Delete a');
  await expect.poll(() => document.activeElement).toBe(document.body);
  answer();
  await expect.poll(focusedText).toBe('Delete b');
});

test('focus moves on when the row is deleted from its own menu', async () => {
  const RowMenu = ({ name, remove }) => (
    <Menu.Root>
      <Menu.Trigger>More {name}</Menu.Trigger>
      <Menu.Portal>
        <Menu.Content>
          <Menu.Item onSelect={remove}>Delete</Menu.Item>
        </Menu.Content>
      </Menu.Portal>
    </Menu.Root>
  );
  await start({ Control: RowMenu });
  await press('More a');
  await expect.poll(focusedText).toBe('Delete');
  await userEvent.keyboard('{Enter}');
  await expect.poll(names).toEqual(['b', 'c']);
  await expect.poll(focusedText).toBe('More b');
});

test('focus moves on when the row is deleted from a modal that asks first', async () => {
  function AskingButton({ name, remove }) {
    const [isOpen, setOpen] = useState(false);
    function confirm() {
      setOpen(false);
      remove();
    }
    return (
      <>
        <button onClick={() => setOpen(true)}>Delete {name}</button>
        <AnimatedModal isOpen={isOpen} onClose={() => setOpen(false)} aria-label="Sure?">
          <button onClick={confirm}>Yes</button>
        </AnimatedModal>
      </>
    );
  }
  await start({ Control: AskingButton });
  await press('Delete a');
  await press('Yes');
  await expect.poll(names).toEqual(['b', 'c']);
  await expect.poll(() => one('li:focus-within')?.dataset.name).toBe('b');
});

test.each([
  ['by the confirm itself', (remove) => confirmDialog({ title: 'Sure?', onConfirm: remove })],
  ['once it has answered', (remove) => confirmDialog('Sure?').then(remove)],
])("deleted from its menu, %s, a row hands focus to the next row's menu button", async (_, ask) => {
  const RowMenu = ({ name, remove }) => (
    <>
      <input type="checkbox" aria-label={`Pick ${name}`} />
      {name === 'b' && <button>Only here</button>}
      <Menu.Root>
        <Menu.Trigger>More {name}</Menu.Trigger>
        <Menu.Portal>
          <Menu.Content>
            <Menu.Item onSelect={() => ask(remove)}>Delete</Menu.Item>
          </Menu.Content>
        </Menu.Portal>
      </Menu.Root>
    </>
  );
  await start({ Control: RowMenu });
  await press('More a');
  await expect.poll(focusedText).toBe('Delete');
  await userEvent.keyboard('{Enter}');
  await page.getByRole('button', { name: 'Confirm' }).click();
  await expect.poll(() => one('dialog')).toBeNull();
  await expect.poll(focusedText).toBe('More b');
});

test('a double click on a row that stays is left alone', async () => {
  const onOpen = vi.fn();
  await start({ onOpen });
  await userEvent.dblClick(button('Open a'));
  expect(onOpen.mock.calls.map(([event]) => event.type)).toEqual(['click', 'click', 'dblclick']);
});
