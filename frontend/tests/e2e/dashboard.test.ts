import { afterAll, beforeAll, expect, test } from 'vitest';
import { serveDashboard } from '../../demo/server/serveDashboard.ts';
import { axeViolations, settled, startBrowser, toastWith } from '../support/playwright/browser.ts';
import { answer, question } from '../support/playwright/guard.ts';

const openPage = startBrowser();
let server;

beforeAll(async () => {
  server = await serveDashboard(0, 'development');
});
afterAll(() => server?.close());

const PAGES = [
  ['Overview', '', 'stats-card-skeleton'],
  ['Timeline', 'timeline', 'event-card-skeleton'],
  ['Cameras', 'cameras', 'camera-card-skeleton'],
  ['Entities', 'entities', 'entity-card-skeleton'],
  ['Settings', 'settings', 'settings-skeleton'],
];

const button = (page, name) => page.getByRole('button', { name });
const follow = (page, name) => page.getByRole('navigation').getByRole('link', { name }).click();

async function loaded(page) {
  await page.locator('h1').waitFor();
  await page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
  await settled(page);
}

async function start(path, controls, options) {
  const opened = await openPage(options);
  await opened.page.addInitScript((stored) => (localStorage['lookout.controls'] ??= JSON.stringify(stored)), {
    latency: 0,
    eventsPerMinute: 0,
    ...controls,
  });
  if (path !== undefined) {
    await opened.page.goto(server.url + path);
    await loaded(opened.page);
  }
  return opened;
}

/** Holds the API's replies until the returned function is called, so that a skeleton is seen however slow the test. */
async function holdReplies(page) {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route('**/api/**', (route) => released.then(() => route.continue()).catch(() => {}));
  return release;
}

async function setFailureRate(page, percent) {
  await button(page, 'Demo controls').click();
  await page.getByLabel('Failure rate').fill(`${percent}`);
  await page.getByRole('dialog').getByRole('button', { name: 'Close', exact: true }).click();
  await page.getByRole('dialog').waitFor({ state: 'detached' });
}

test.each([
  ['no-preference', 'dark'],
  ['reduce', 'light'],
])(
  'a walk through it with motion %s in %s has no console error or axe violation',
  async (reducedMotion, theme) => {
    const { page, problems } = await start(undefined, { theme }, { reducedMotion });
    const requested = new Set();
    page.on('request', (request) => requested.add(new URL(request.url()).origin));

    // The timeline comes first, since the overview would load its events for it.
    for (const [name, path, skeleton] of [PAGES[1], PAGES[0], ...PAGES.slice(2)]) {
      const release = await holdReplies(page);
      await (name === 'Timeline' ? page.goto(server.url + path) : follow(page, name));
      await page.getByTestId(skeleton).first().waitFor();
      if (reducedMotion === 'reduce')
        expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
      expect(await axeViolations(page)).toEqual([]);
      release();
      await loaded(page);
      expect([
        await page.locator('h1').textContent(),
        await page.getByTestId(skeleton).count(),
        await axeViolations(page),
      ]).toEqual([name, 0, []]);
    }

    await follow(page, 'Timeline');
    await page.getByRole('list', { name: 'Events' }).waitFor();
    for (const [failurePercent, outcome] of [
      [0, 'Clip saved'],
      [100, 'The clip was not saved'],
    ]) {
      await setFailureRate(page, failurePercent);
      await page.locator('article button').first().click();
      const release = await holdReplies(page);
      await button(page, 'Save clip').click();
      await toastWith(page, 'Saving the clip').waitFor();
      release();
      await toastWith(page, outcome).hover();
      expect(await axeViolations(page)).toEqual([]);
      await page.keyboard.press('Escape');
      await page.getByRole('dialog').waitFor({ state: 'detached' });
      await page.locator('article button:focus').waitFor();
    }

    // Chromium itself logs each reply that was made to fail.
    expect(
      problems.filter(
        (text) => !text.includes('Failed to load resource: the server responded with a status of 503'),
      ),
    ).toEqual([]);
    expect([...requested]).toEqual([new URL(server.url).origin]);
  },
);

test.each(
  PAGES.flatMap((each) => [
    [...each, 1280],
    [...each, 375],
  ]).map(([name, path, skeleton, width]) => ({ name, path, skeleton, width })),
)(
  '$name at $width px: skeletons have the size of their cards, and layout shift is under 0.01',
  async ({ path, skeleton, width }) => {
    const { page } = await start(undefined, {}, { viewport: { width, height: 800 } });
    await page.addInitScript(() => {
      window.shift = 0;
      new PerformanceObserver((list) =>
        list.getEntries().forEach((entry) => (window.shift += entry.value)),
      ).observe({ type: 'layout-shift', buffered: true });
    });
    const boxes = (selector) =>
      page
        .locator(selector)
        .evaluateAll((elements) =>
          elements
            .slice(0, 8)
            .map((element) => Object.values(element.getBoundingClientRect().toJSON()).map(Math.round)),
        );

    const release = await holdReplies(page);
    await page.goto(server.url + path);
    await page.getByTestId(skeleton).first().waitFor();
    await page.evaluate(() => document.fonts.ready);
    await settled(page);
    const before = await boxes('main :is(.cue-skeleton-card, .card)');
    release();
    await loaded(page);
    expect(await boxes('main .card')).toEqual(before);
    expect(await page.evaluate(() => window.shift)).toBeLessThan(0.01);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  },
);

test('the timeline filters and says how many are left, undoes a delete, and commits one on leaving', async () => {
  const { page } = await start('timeline');
  const ids = async () =>
    (
      await (
        await fetch(`${server.url}api/events`, { headers: { authorization: 'Bearer demo-token' } })
      ).json()
    ).map(({ id }) => id);
  await page.getByLabel('Animals').check();
  await expect
    .poll(async () => [...new Set(await page.locator('article .tag').allTextContents())])
    .toEqual(['Animal']);
  const animals = await page.locator('article:not([inert] *)').count();
  await page.locator('[aria-live=polite]', { hasText: `${animals} event` }).waitFor({ state: 'attached' });
  await page.getByLabel('All', { exact: true }).check();

  const oldest = (await ids()).at(-1);
  await button(page, /^Delete/)
    .last()
    .click();
  await button(page, 'Undo').click();
  await toastWith(page, 'Event deleted').waitFor({ state: 'detached' });
  expect(await ids()).toContain(oldest);
  await button(page, /^Delete/)
    .last()
    .click();
  await button(page, 'Undo').waitFor();
  await page.reload();
  await expect.poll(ids).not.toContain(oldest);
});

test('the timeline is live: it holds still and counts, and parcels share one toast', async () => {
  const { page, problems } = await start('timeline');
  const setPace = async (perMinute) => {
    await button(page, 'Demo controls').click();
    await page.getByLabel('New events').fill(`${perMinute}`);
    await page.keyboard.press('Escape');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
  };
  await page.evaluate(() => scrollTo(0, 400));
  const read = await page.locator('article').nth(5).elementHandle();
  const { y } = await read.boundingBox();

  await setPace(300);
  await page.locator('.cue-toast', { hasText: /Parcel/, has: page.locator('.cue-toast-count') }).waitFor();
  await button(page, /^\d+ new events$/).waitFor();
  expect([(await read.boundingBox()).y, await page.locator('.cue-toast').count()]).toEqual([y, 1]);

  await setPace(0);
  expect(await axeViolations(page)).toEqual([]);
  await button(page, /^\d+ new events$/).click();
  await page.locator('li:first-child:focus').waitFor();
  expect([await page.evaluate(() => scrollY), problems]).toEqual([0, []]);
});

test('a dropped connection is shown, and what was missed comes once it is back', async () => {
  const { page, problems } = await start('timeline');
  const notice = page.locator('.cue-connection');
  for (const comeBack of [() => button(notice, 'Retry').click(), () => {}]) {
    const count = await page.locator('article').count();
    await button(page, 'Demo controls').click();
    await button(page, 'Drop connection').click();
    await notice.getByText('Reconnecting…').waitFor();
    await comeBack();
    await notice.getByText('Back online').waitFor();
    await expect.poll(() => page.locator('article').count()).toBe(count + 3);
    await notice.waitFor({ state: 'detached' });
  }
  expect(problems).toEqual([]);
});

test('an offline camera says why in an alert', async () => {
  const { page } = await start('cameras');
  await button(page, 'Why no signal?').click();
  await page.getByRole('alertdialog', { name: 'Side gate is not recording' }).waitFor();
  await answer(page, 'OK');
  await page.locator('button:focus', { hasText: 'Why no signal?' }).waitFor();
});

test('an upload shows progress, "Copied" is anchored, and a storm ends up in the notification centre', async () => {
  const { page } = await start('entities', { latency: 100 }, { permissions: ['clipboard-write'] });
  await page
    .getByLabel('Add photos')
    .setInputFiles({ name: 'porch.jpg', mimeType: 'image/jpeg', buffer: Buffer.alloc(800) });
  await page.getByRole('progressbar', { name: 'Uploading porch.jpg' }).waitFor();
  await toastWith(page, 'Photo uploaded').waitFor();

  await follow(page, 'Timeline');
  await page.getByRole('list', { name: 'Events' }).getByRole('button').first().click();
  await button(page, 'Copy details').click();
  await page.locator('.cue-toast[data-side=top]', { hasText: 'Copied' }).waitFor();
  await page.keyboard.press('Escape');

  await button(page, 'Demo controls').click();
  await button(page, 'Storm of errors').click();
  await page.getByText(/\+5\d more/).waitFor();
  await button(page, 'Clear').click();
  await button(page, /^Close$/).click();
  await button(page, /^Notifications, \d+ unread/).click();
  await page.getByRole('dialog').getByText('Segment 60 could not be written').waitFor();
});

test('a notice and a failure each make one toast through the bridges, and being offline has its sentence', async () => {
  const { page } = await start('cameras');
  await button(page, 'Restart Front door').click();
  await button(page, 'Restart Side gate').click();
  await expect
    .poll(async () => (await page.locator('.cue-toast').allTextContents()).sort())
    .toEqual(['Front door restarted', 'Side gate has no power. Check its cable.']);

  await follow(page, 'Settings');
  await page.getByLabel('Home name').fill('Offline house');
  await page.context().setOffline(true);
  await page.keyboard.press('Enter');
  await toastWith(page, 'You are offline').waitFor();
});

test('a failed load shows its error and recovers on a retry', async () => {
  const { page } = await start('cameras', { failurePercent: 100 });
  await page.getByRole('alert').getByText('The home hub did not answer.').waitFor();
  await setFailureRate(page, 0);
  await button(page, 'Try again').click();
  await page.getByRole('heading', { name: 'Driveway' }).waitFor();
});

test('a broken chart leaves the rest of the overview as it is, and a retry mends it', async () => {
  const { page } = await start('');
  const latestEventsTop = async () => (await page.getByText('Latest events').boundingBox()).y;
  const top = await latestEventsTop();
  await button(page, 'Demo controls').click();
  await page.getByLabel('Broken').check();
  await page.keyboard.press('Escape');
  await page.getByRole('dialog').waitFor({ state: 'detached' });

  await page.getByRole('alert').getByText('Events by hour could not be shown').waitFor();
  await page.getByText('Events today').waitFor();
  expect([await latestEventsTop(), await axeViolations(page)]).toEqual([top, []]);
  await button(page, 'Try again').click();
  await page.locator('section:focus', { hasText: 'Events by hour' }).waitFor();
});

test('the archive is empty, fits a phone, and leads to the timeline', async () => {
  const { page, problems } = await start('archive', {}, { viewport: { width: 375, height: 800 } });
  await page.getByText('Nothing is archived yet').waitFor();
  expect(await axeViolations(page)).toEqual([]);
  expect(await page.evaluate(() => document.body.scrollWidth - document.body.clientWidth)).toBe(0);
  await page.getByRole('link', { name: 'See recent events' }).click();
  await page.getByRole('list', { name: 'Events' }).waitFor();
  expect(problems).toEqual([]);
});

test("settings shows the server's field errors, saves, and guards changes with a data router", async () => {
  const { page } = await start('');
  await follow(page, 'Settings');
  await page.getByLabel('Send alerts to').fill('nowhere');
  await button(page, 'Save changes').click();
  await page.locator('input[name=email][aria-invalid=true]:focus').waitFor();
  await page.getByLabel('Send alerts to').fill('me@example.com');
  await button(page, 'Save changes').click();
  await toastWith(page, 'Settings saved').waitFor();
  await page.getByText('Everything is saved').waitFor();

  const name = page.getByLabel('Home name');
  await name.fill('Unsaved');
  for (const leave of [() => follow(page, 'Cameras'), () => page.evaluate(() => history.back())]) {
    await leave();
    await answer(page, 'Cancel');
    expect([page.url(), await name.inputValue()]).toEqual([`${server.url}settings`, 'Unsaved']);
  }
  await follow(page, 'Cameras');
  await answer(page, 'Discard');
  await page.locator('.cue-page:focus-within h1', { hasText: 'Cameras' }).waitFor();
});

test('leaving the settings can save them, and a save that fails keeps the page', async () => {
  const { page } = await start('settings');
  const email = page.getByLabel('Send alerts to');
  await email.fill('nowhere');
  await follow(page, 'Cameras');
  await button(question(page), 'Save').click();
  await question(page).getByRole('alert').getByText('Enter a full address').waitFor();
  await answer(page, 'Cancel');

  await email.fill('saved@example.com');
  await follow(page, 'Cameras');
  await answer(page, 'Save');
  await page.locator('h1', { hasText: 'Cameras' }).waitFor();
  await page.goto(`${server.url}settings`);
  expect(await email.inputValue()).toBe('saved@example.com');
});

test('the report shows the progress bar while its loader waits', async () => {
  const { page, problems } = await start('');
  const release = await holdReplies(page);
  await follow(page, 'Report');
  await page.getByRole('progressbar').waitFor();
  release();
  await page.locator('h1:focus', { hasText: 'Report' }).waitFor();
  await page.getByRole('progressbar').waitFor({ state: 'detached' });
  expect([await axeViolations(page), problems]).toEqual([[], []]);
});

test('a 401 signs out, and signing in stores a token that outlives a reload', async () => {
  const { page } = await start('');
  await button(page, 'Demo controls').click();
  await button(page, 'Expire session').click();
  await toastWith(page, 'Your session has ended').waitFor();
  await page.reload();
  await page.getByLabel('Password').fill('wrong');
  await button(page, 'Sign in').click();
  await page.getByRole('alert').getByText('That is not the password').waitFor();
  expect(await axeViolations(page)).toEqual([]);
  await page.getByLabel('Password').fill('demo');
  await button(page, 'Sign in').click();
  await page.getByText('Events today').waitFor();
  await toastWith(page, 'You are signed in as demo@example.com').waitFor();
  await page.reload();
  await page.getByText('Events today').waitFor();
  expect(await toastWith(page, 'Welcome back').count()).toBe(0);
});

// This comes last, because the tests share one home and the camera stays removed.
test('removing a camera needs its name, shows a failure in the dialog alone, and works on another try', async () => {
  const { page } = await start('cameras');
  const dialog = page.getByRole('alertdialog', { name: 'Remove the Garage camera?' });
  async function askAndType() {
    await button(page, 'Remove Garage').click();
    expect(await button(dialog, 'Remove').isDisabled()).toBe(true);
    await dialog.getByLabel('Type Garage to confirm').fill('Garage');
    await button(dialog, 'Remove').click();
  }

  await setFailureRate(page, 100);
  await askAndType();
  await dialog.getByRole('alert').getByText('The home hub did not answer.').waitFor();
  expect([await page.locator('.cue-toast').count(), await axeViolations(page)]).toEqual([0, []]);
  await button(dialog, 'Cancel').click();
  await page.locator('[aria-label="Remove Garage"]:focus').waitFor();

  await setFailureRate(page, 0);
  await askAndType();
  await toastWith(page, 'Garage removed').waitFor();
  await page.locator('[aria-label="Remove Side gate"]:focus').waitFor();
  await page.reload();
  await loaded(page);
  expect(await page.locator('article h2').allTextContents()).not.toContain('Garage');
});
