import { describe, expect, onTestFinished, test } from 'vitest';
import { serveApp } from '../support/servers/serveApp.ts';
import { startListener } from './support/listener.ts';

/* global cuelight, setScene -- the app's, for the functions that run in its page */

const { open, visit, press, run, hears, allHeard, page } = startListener();

const appears = (selector) => page().locator(selector).first().waitFor({ state: 'attached' });
const goes = (selector) => page().locator(selector).waitFor({ state: 'detached' });

describe('toasts', () => {
  test('one with a button says how to reach it, and focus on a toast or back in the page is spoken', async () => {
    await open('Nothing');
    await run(() => void cuelight.toast.info('Door open', { description: 'Since noon' }));
    await hears('Information');
    expect(await allHeard()).toBe('Information: Door open Since noon');
    await run(
      () => void cuelight.toast.success('Event deleted', { action: { label: 'Undo', onClick() {} } }),
    );
    await hears('Success: Event deleted Undo. Press Alt+T to reach it');
    await press('alt+t', 'Success panel. Event deleted');
    await press('Escape', 'Information panel. Door open Since noon');
    await press('Escape', 'Start push button');
  });

  test('a custom one is spoken when it gets focus', async () => {
    await open('Nothing');
    await run(() => void cuelight.toast.custom(() => 'Made by hand'));
    await hears('Made by hand');
    await press('alt+t', /panel\..*Made by hand/);
  });

  test('one that is read with the arrows stays, and runs on once the person has left it', async () => {
    const toast = '.cue-toast[data-state=open]';
    await open('Nothing');
    await run(() => void cuelight.toast('Door open', { description: 'Since noon', duration: 60_000 }));
    await hears('Door open');
    await press('alt+t', 'panel');
    await press('Down', 'Since noon');
    await appears(`body:not(:focus-within) ${toast}[data-paused]`);
    await press('Up', 'Door open');
    await press('ctrl+Home', 'Top push button');
    await appears(`${toast}:not([data-paused])`);
  });

  test('four at once are spoken in order, and an error among them drops none', async () => {
    await open('Nothing');
    await run(() => ['A1', 'B2', 'C3', 'D4'].forEach((title) => cuelight.toast.info(title)));
    await hears(/A1.*B2.*C3.*D4/);
    await open('Nothing');
    await run(() => ['info', 'error', 'success'].forEach((type) => cuelight.toast[type]('News')));
    await hears('Error: News Information: News. Success: News');
  });

  test('a group is spoken at once, and then only its newest', async () => {
    const detect = (name) => void cuelight.toast.warning(name, { group: 'detections' });
    await open('Nothing');
    await run(detect, 'Person');
    await hears('Warning: Person');
    await run(detect, 'Cat');
    await appears('.cue-toast:has-text("Cat")');
    await page().evaluate(detect, 'Van');
    await hears('Van');
    expect(await allHeard()).toBe('Warning: Van');
  });
});

describe('dialogs', () => {
  test('a modal is named, ends at its close button, and gives focus back', async () => {
    await open('Modal');
    await press('Tab', 'Settings push button');
    await press('Return', 'Camera settings dialog Save push button');
    await appears('#root[aria-hidden]');
    await press('Down', 'Changes apply at once');
    await press('Down', 'Close push button');
    await press('Down');
    expect(await allHeard()).toBe('');
    await press('Up', 'Changes apply at once');
    await press('Escape', 'Settings push button');
  });

  test('a wait, a toast and `announce` are heard over a modal, and repeats too', async () => {
    await open('Modal');
    await press('Tab', 'Settings push button');
    await press('Return', 'Save push button');
    await press('Return', 'In progress');
    await run(() => ['Sorted', 'Sorted', 'Done'].forEach((text) => cuelight.announce(text)));
    await hears('Sorted Sorted Done');
    await run(() => void cuelight.toast.error('Not saved'));
    await hears('Error: Not saved');
  });

  test.each([
    ['confirmDialog', { tone: 'danger' }, 'Cancel'],
    ['alertDialog', {}, 'OK'],
    ['chooseDialog', { choices: [{ value: 'save', label: 'Save' }] }, 'Save'],
  ])('%s says its title, its description and the focused button', async (name, options, button) => {
    await open('Nothing');
    await run(
      ([name, options]) => void cuelight[name]({ title: 'Porch', description: 'It is offline', ...options }),
      [name, options],
    );
    await hears(new RegExp(`alert Porch.* It is offline form ${button} push button`));
    await press('Escape', 'Start push button');
    await goes('dialog');
  });
});

describe('waiting and failing', () => {
  test('ten widgets that load together say so once, and one that fails says why', async () => {
    await open('Widgets');
    await run(() => setScene({ loading: true }));
    await hears('Loading');
    expect(await allHeard()).toBe('Loading');
    await run(() => setScene({ loading: false, error: new Error('No signal') }));
    await hears('No signal');
  });

  test('a boundary says that it waits and what failed, and focus is followed through a retry', async () => {
    await open('Boundary');
    await run(() => setScene('loading'));
    await hears('Loading');
    await run(() => setScene('broken'));
    // The parts of an alert reach Orca in any order.
    await hears('Cameras could not be shown');
    await hears('The server is unavailable');
    await press('Tab', 'Try again push button');
    await press('Return', 'Refresh push button');
  });

  test("a route's fallback is spoken", async () => {
    await open('Route');
    await run(() => setScene(true));
    await hears('Loading…');
  });

  test('the connection says each change, and its Retry can be reached', async () => {
    await open('Connection');
    await run(() => setScene('reconnecting'));
    await hears('Reconnecting…');
    await run(() => setScene('failed'));
    await hears('Connection lost');
    await press('Tab', 'region Connection status Retry push button');
    await press('Return', 'Back online');
  });
});

describe('lists', () => {
  test.each(['reduce', 'full'])(
    'with %s motion, deleting a row says what has focus, at last the empty state',
    async (motion) => {
      await open('Rows');
      await run((preference) => cuelight.setMotionPreference(preference), motion);
      await press('Tab', 'Delete Porch push button');
      await press('Return', 'Delete Garage push button');
      await press('Tab', 'Delete Garden push button');
      await press('Return', 'Delete Garage push button');
      await press('Return', 'No cameras Add one to begin');
    },
  );

  test('arrivals in a live list are silent, and its button is named and leads to the newest', async () => {
    await open('Feed');
    await run(async () => {
      const feed = document.getElementById('feed');
      feed.scrollTop = 400;
      await new Promise((resolve) => feed.addEventListener('scroll', resolve));
      setScene(33);
    });
    await appears('button:has-text("3 new")');
    expect(await allHeard()).toBe('');
    await press('Tab', '3 new push button');
    await press('Return', 'Event 33');
  });
});

// This comes last, because it leaves the scenes' page.
test('the plain toasts of `cuelight/lazy` are spoken, in order', async () => {
  const app = await serveApp('lazy');
  onTestFinished(() => app.close());
  await page().route('**/fullView-*.js*', (route) => route.abort());
  await visit(app.url);
  await run(() => void window.toast('Event deleted', { action: { label: 'Undo', onClick() {} } }));
  await hears('Notification: Event deleted Undo');
  await run(() => ['A1', 'B2', 'C3'].forEach((title) => window.toast.info(title)));
  await hears(/A1.*B2.*C3/);
});
