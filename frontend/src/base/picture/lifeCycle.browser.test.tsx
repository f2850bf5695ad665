import { configureStore, createSlice } from '@reduxjs/toolkit';
import { QueryClient, QueryClientProvider, useQuery } from '@tanstack/react-query';
import { AnimatedList, AnimatedModal, InlineMessage, PageTransition, toast, ToastProvider } from 'cuelight';
import fc from 'fast-check';
import { Fragment, StrictMode, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { createPortal } from 'react-dom';
import { useForm } from 'react-hook-form';
import { Provider, useSelector } from 'react-redux';
import { describe, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { create } from 'zustand';
import { all, nextFrame, one, rect, settled } from '../../../tests/support/dom.ts';
import { PARTS } from './parts.fixture.tsx';

const picture = () => one('[data-cue-picture]');

describe.each(Object.entries(PARTS))('%s', (name, Part) => {
  /** Shows `ui(true)`, and gives the function that changes it to `ui(false)` and checks that the exit is playing. */
  async function start(ui) {
    const screen = await render(<StrictMode>{ui(true)}</StrictMode>);
    return async function leave() {
      await screen.rerender(<StrictMode>{ui(false)}</StrictMode>);
      expect(picture()).not.toBeNull();
    };
  }

  test.each([
    [
      'Zustand',
      () => {
        const useStore = create(() => ({ camera: { name: 'Porch' } }));
        return { Root: Fragment, useStore, clear: () => useStore.setState({ camera: undefined }) };
      },
    ],
    [
      'Redux Toolkit',
      () => {
        const { reducer, actions } = createSlice({
          name: 'cameras',
          initialState: { camera: { name: 'Porch' } },
          reducers: { cleared: () => ({}) },
        });
        const store = configureStore({ reducer });
        const Root = ({ children }) => <Provider store={store}>{children}</Provider>;
        return { Root, useStore: useSelector, clear: () => store.dispatch(actions.cleared()) };
      },
    ],
  ])('may read a record from %s that is deleted', async (_, createStore) => {
    const { Root, useStore, clear } = createStore();
    const Name = () => <p>{useStore((state) => state.camera).name}</p>;
    const App = () => (
      <Part shown={useStore((state) => state.camera !== undefined)} next="Gone">
        <Name />
      </Part>
    );
    await render(
      <Root>
        <App />
      </Root>,
    );
    clear();
    await expect.poll(() => picture()?.textContent, { interval: 1 }).toBe('Porch');
    await expect.poll(picture).toBeNull();
    await expect.element(page.getByText('Gone')).toBeVisible();
  });

  test('is not fetched again by TanStack Query', async () => {
    const client = new QueryClient();
    const queryFn = vi.fn(async () => 'Porch');
    const Name = () => <p>{useQuery({ queryKey: ['camera'], queryFn }).data}</p>;
    const leave = await start((shown) => (
      <QueryClientProvider client={client}>
        <Part shown={shown}>
          <Name />
        </Part>
      </QueryClientProvider>
    ));
    await expect.element(page.getByText('Porch')).toBeVisible();
    queryFn.mockClear();
    await leave();
    await client.invalidateQueries();
    expect(queryFn).not.toHaveBeenCalled();
  });

  test('starts afresh when it is shown again during its exit', async () => {
    const Name = ({ record }) => <p>{useState(record)[0]}</p>;
    const ui = (record) => (
      <Part shown={Boolean(record)}>
        <Name record={record} />
      </Part>
    );
    const screen = await render(ui('Porch'));
    for (const record of [undefined, 'Gate']) await screen.rerender(ui(record));
    await settled();
    expect(all('p').map(({ textContent }) => textContent)).toEqual(['Gate']);
  });

  test('takes no part in ids, labels, shortcuts, radio groups or roles', async () => {
    const fields = (where) => (
      <div className={where}>
        <h2 id={where}>Title</h2>
        <label htmlFor="room">Room</label>
        <input id="room" type="radio" name="room" defaultChecked />
        {/* eslint-disable-next-line jsx-a11y/no-access-key */}
        <button accessKey="s">Save</button>
      </div>
    );
    const leave = await start((shown) => (
      <Part shown={shown} next={fields('new')}>
        {fields('old')}
      </Part>
    ));
    await leave();
    const room = document.getElementById('room');
    expect([document.getElementById('old'), room, room.labels.length, all('[accesskey]').length]).toEqual([
      null,
      one('.new input'),
      1,
      1,
    ]);
    expect(all('input').map(({ checked }) => checked)).toEqual([true, true]);
    expect(page.getByRole('heading').elements()).toEqual([one('#new')]);
  });

  test('leaves its form at once, for the browser and for react-hook-form', async () => {
    let form;
    const Field = () => <input required form="camera" {...form.register('name')} />;
    function Editor({ shown }) {
      form = useForm({ shouldUnregister: true });
      return (
        <form id="camera">
          <Part shown={shown}>
            <Field />
          </Part>
        </form>
      );
    }
    const leave = await start((shown) => <Editor shown={shown} />);
    const read = () => [[...new FormData(one('form')).keys()], one('form').checkValidity(), form.getValues()];
    expect(read()).toEqual([['name'], false, { name: '' }]);
    await leave();
    expect(read()).toEqual([[], true, {}]);
  });

  test('still has the fields of its own form for a clean-up that saves a draft', async () => {
    let draft;
    function Editor() {
      const ref = useRef();
      useEffect(() => {
        const form = ref.current;
        return () => void (draft = Object.fromEntries(new FormData(form)));
      }, []);
      return (
        <form ref={ref}>
          <input name="name" />
          <input name="room" type="radio" value="Hall" defaultChecked />
        </form>
      );
    }
    const leave = await start((shown) => (
      <Part shown={shown}>
        <Editor />
      </Part>
    ));
    one('input').value = 'Porch';
    await leave();
    expect(draft).toEqual({ name: 'Porch', room: 'Hall' });
  });

  test('submits nothing, and sends no blur, when its own submit button removes it', async () => {
    const heard = [];
    function App() {
      const [shown, setShown] = useState(true);
      return (
        <div onBlur={() => heard.push('blur')}>
          <Part shown={shown} next="Gone">
            <form action="about:blank" target="result">
              <button onClick={() => setShown(false)}>Cancel</button>
            </form>
          </Part>
          <iframe name="result" title="Result" />
        </div>
      );
    }
    await render(<App />);
    one('iframe').addEventListener('load', () => heard.push('load'));
    one('form button').focus();
    heard.length = 0;
    await userEvent.keyboard('{Enter}');
    await settled();
    expect(heard).toEqual([]);
  });

  test('stops its sound at once', async () => {
    const leave = await start((shown) => (
      <Part shown={shown}>
        <video muted width={20} height={20} />
      </Part>
    ));
    const video = one('video');
    video.srcObject = document.createElement('canvas').captureStream();
    video.play().catch(() => {});
    expect(video.paused).toBe(false);
    await leave();
    expect(video.paused).toBe(true);
  });

  test.skipIf(name === 'a modal')('frees the page from a native modal of its own', async () => {
    const leave = await start((shown) => (
      <Part shown={shown} next={<input />}>
        Text <dialog>Question</dialog>
      </Part>
    ));
    one('dialog').showModal();
    await leave();
    one('input').focus();
    expect(document.activeElement).toBe(one('input'));
  });
});

test.each([
  ['title', (content) => toast(content)],
  ['description', (content) => toast('Uploading', { description: content })],
  ['custom content', (content) => toast.custom(() => content)],
])("a toast's %s unmounts as the toast starts to leave, and its picture stays", async (_, fire) => {
  const cardAtUnmount = Promise.withResolvers();
  function Progress() {
    const note = () => {
      const card = one('.cue-toast');
      cardAtUnmount.resolve([card?.dataset.state, card?.textContent, card?.offsetHeight]);
    };
    useEffect(() => note, []);
    return (
      <>
        Sent <b>40%</b>
      </>
    );
  }
  await render(<ToastProvider duration={0} />);
  const id = fire(<Progress />);
  await expect.element(page.getByText('40%', { exact: true })).toBeVisible();
  const { textContent, offsetHeight } = one('.cue-toast');
  toast.dismiss(id);
  expect(await cardAtUnmount.promise).toEqual(['leaving', textContent, offsetHeight]);
  await expect.poll(() => one('.cue-toast')).toBeNull();
});

test("a toast's field leaves a picture too, which is no longer the element with its id", async () => {
  await render(<ToastProvider duration={0} />);
  const id = toast.custom(() => <input id="reply" aria-label="Reply" />);
  await page.getByRole('textbox', { name: 'Reply' }).fill('On my way');
  await vi.dynamicImportSettled();
  const [card, field] = [one('.cue-toast'), one('#reply')];
  const atExit = new Promise((resolve) => {
    const look = () => resolve([card.contains(field), card.style.visibility, field.value, one('#reply')]);
    new MutationObserver(look).observe(card, { attributeFilter: ['data-state'] });
  });
  toast.dismiss(id);
  expect(await atExit).toEqual([true, '', 'On my way', null]);
});

test('an element that the app takes out of a picture to use again is whole', async () => {
  const player = Object.assign(document.createElement('input'), { id: 'player' });
  function Slot() {
    const ref = useRef();
    useEffect(() => void ref.current.append(player), []);
    return <div ref={ref} style={{ height: 20 }} />;
  }
  const ui = (name) => (
    <form>
      <PageTransition transitionKey={name}>
        <Slot />
      </PageTransition>
    </form>
  );
  const screen = await render(ui('A'));
  await screen.rerender(ui('B'));
  expect([player.id, player.form, player.isConnected, all('input').length]).toEqual([
    'player',
    one('form'),
    true,
    1,
  ]);
});

test.each([
  ['a block', {}, {}],
  ['a row beside a sidebar', { display: 'flex', height: 400 }, { fill: true }],
  ['a column', { display: 'flex', flexDirection: 'column', height: 400 }, { fill: true }],
  ['a grid', { display: 'grid', gridTemplateColumns: '100px 1fr' }, { variant: 'scale' }],
])('in %s, the next page has its real place and size from its first commit', async (_, layout, props) => {
  const measured = [];
  function Page() {
    const measure = () => void measured.push(rect(one('main')).toJSON());
    useLayoutEffect(measure, []);
    useEffect(measure, []);
    return <main style={{ flex: 1, minHeight: 100 }} />;
  }
  const ui = (name, content) => (
    <div style={layout}>
      <nav style={{ width: 100, height: 30 }} />
      <PageTransition transitionKey={name} {...props}>
        {content}
      </PageTransition>
    </div>
  );
  const screen = await render(ui('A', <main style={{ height: 3000 }} />));
  await screen.rerender(ui('B', <Page />));
  expect(picture()).not.toBeNull();
  await settled();
  expect(measured).toEqual(Array(2).fill(rect(one('main')).toJSON()));
});

test('if React removes by other means, a part goes at once', async () => {
  const ui = (shown) =>
    Object.values(PARTS).map((Part, index) => (
      <Part key={index} shown={shown} next="New">
        <p>Old</p>
      </Part>
    ));
  const screen = await render(ui(true));
  const { removeChild } = Node.prototype;
  for (const element of all('body *')) {
    Object.defineProperty(element, 'removeChild', { get: () => removeChild, set() {} });
  }
  await screen.rerender(ui(false));
  expect(all('p,dialog,[data-cue-waiting],[data-cue-pinned]')).toEqual([]);
});

test('for random changes, mounts, effects and form data are those of plain elements', async () => {
  const OURS = { Page: PageTransition, List: AnimatedList, Modal: AnimatedModal, Message: InlineMessage };
  const PLAIN = {
    Page: ({ transitionKey, children }) => <div key={transitionKey}>{children}</div>,
    List: ({ items, renderItem, emptyState }) =>
      items.length === 0 ? (
        <div>{emptyState}</div>
      ) : (
        <ul>
          {items.map((item) => (
            <li key={item}>{renderItem(item)}</li>
          ))}
        </ul>
      ),
    Modal: ({ isOpen, children }) => isOpen && createPortal(children, document.body),
    Message: ({ visible, content }) => visible && <div>{content}</div>,
  };

  async function logOf({ Page, List, Modal, Message }, steps) {
    const log = [];
    const useTick = create(() => 0);
    function Probe({ name }) {
      const tick = useTick();
      useLayoutEffect(() => (log.push(`mount ${name}`), () => void log.push(`unmount ${name}`)), [name]);
      useEffect(
        () => (log.push(`run ${name} ${tick}`), () => void log.push(`clean ${name} ${tick}`)),
        [name, tick],
      );
      return <input form="all" name={name} aria-label={name} defaultValue={tick} />;
    }
    const ui = ({ page, items, isOpen, hasMessage }) => (
      <form id="all">
        <Page transitionKey={page} duration={0.05}>
          <Probe name={`page ${page}`} />
          <List
            items={items}
            keyExtractor={String}
            renderItem={(item) => <Probe name={`row ${item}`} />}
            emptyState={<Probe name="empty" />}
          />
          <Message visible={hasMessage} content={<Probe name="message" />} />
        </Page>
        <Modal isOpen={isOpen} onClose={() => {}} aria-label="Modal">
          <Probe name="modal" />
        </Modal>
      </form>
    );

    const screen = await render(null);
    let pictureCount = 0;
    for (const [index, step] of steps.entries()) {
      await screen.rerender(ui(step));
      pictureCount += all('[data-cue-picture]').length;
      useTick.setState(index + 1, true);
      await screen.rerender(ui(step));
      log.push(`form ${[...new FormData(one('form'))].join(' ')}`);
      for (let frame = 0; frame < step.frames; frame++) await nextFrame();
    }
    await screen.unmount();
    return { log, pictureCount };
  }

  const step = fc.record({
    page: fc.constantFrom('A', 'A', 'A', 'B', 'C'),
    items: fc.oneof(fc.subarray([1, 2, 3, 4]), fc.shuffledSubarray([1, 2, 3, 4])),
    isOpen: fc.boolean(),
    hasMessage: fc.boolean(),
    frames: fc.constantFrom(0, 0, 1, 5, 14),
  });
  let pictures = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 8 }), async (steps) => {
      const plain = await logOf(
        PLAIN,
        steps.map((each) => ({ ...each, frames: 0 })),
      );
      const ours = await logOf(OURS, steps);
      pictures += ours.pictureCount;
      expect(ours.log).toEqual(plain.log);
      expect(picture()).toBeNull();
    }),
    { seed: 20261224, numRuns: 20, endOnFailure: true },
  );
  expect(pictures).toBeGreaterThan(50);
}, 90_000);
