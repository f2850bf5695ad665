import { expect, test } from 'vitest';
import { toastWith } from '../../support/playwright/browser.ts';
import { arriveAt, follow, frames } from '../../support/playwright/pages.ts';

const finishAll = (page) =>
  page.evaluate(() => {
    for (const animation of document.getAnimations()) {
      if (animation.effect.getComputedTiming().endTime >= 60_000) animation.finish();
    }
  });

/** The exit and the entry that are running, each as its delay, its duration and its two ends. */
const playing = (page) =>
  page.evaluate(() => {
    function describe(isWanted) {
      const effects = document
        .getAnimations()
        .map(({ effect }) => effect)
        .filter(isWanted);
      if (effects.length === 0) return undefined;
      const { delay, duration } = effects.at(-1).getTiming();
      const ends = [0, 1].map((end) =>
        Object.assign({}, ...effects.map((effect) => effect.getKeyframes()[end])),
      );
      return [
        delay,
        duration,
        ...ends.map(({ opacity, transform = '' }) => `${opacity} ${transform}`.trim()),
      ];
    }
    return {
      exit: describe(({ pseudoElement }) => pseudoElement?.startsWith('::view-transition-old')),
      entry: describe(({ target }) => target === document.querySelector('.cue-page')),
    };
  });

/** Waits until toasts and modals are at rest, while the exit goes on. */
async function othersSettled(page) {
  await frames(page);
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every(({ playState, effect }) => playState !== 'running' || effect.getComputedTiming().endTime > 2000),
  );
}

const exitBegun = (page) => expect.poll(async () => (await playing(page)).exit).toBeDefined();

/** Whether the page at /red shows at a point of the window. */
async function isRedAt(page, x, y) {
  const picture = await page.screenshot();
  return page.evaluate(
    async ([bytes, x, y]) => {
      const context = new OffscreenCanvas(1, 1).getContext('2d');
      context.drawImage(await createImageBitmap(new Blob([Uint8Array.fromBase64(bytes)])), -x, -y);
      const [red, green] = context.getImageData(0, 0, 1, 1).data;
      return red > 200 && green < 100;
    },
    [picture.toString('base64'), x, y],
  );
}

/** Clicks with the real mouse, and with none of Playwright's waiting for the element to be reachable. */
async function press(page, locator) {
  const { x, y, width, height } = await locator.boundingBox();
  await page.mouse.click(x + width / 2, y + height / 2);
}

/** The tests of `<PageTransition viewTransition>`. Each half lasts a minute, so that a test can look at it. */
export function testPageExits(open) {
  async function openAtRed(props, options) {
    const opened = await open({ pageProps: { viewTransition: true, duration: 60, ...props } }, options);
    await opened.page.evaluate(() => window.app.router.push('/red'));
    await opened.page.locator('h1:focus', { hasText: 'Red' }).waitFor();
    await expect
      .poll(async () => {
        await finishAll(opened.page);
        return opened.page.locator('html[data-cue-exit]').count();
      })
      .toBe(0);
    return opened;
  }

  test.each([
    ['fade', '1', '0', '0'],
    [
      'slideUp',
      '1 translate(0px, 0px) scale(1)',
      '0 translate(0px, -20px) scale(1)',
      '0 translate(0px, 20px) scale(1)',
    ],
    [
      'slideRight',
      '1 translate(0px, 0px) scale(1)',
      '0 translate(20px, 0px) scale(1)',
      '0 translate(-20px, 0px) scale(1)',
    ],
    [
      'scale',
      '1 translate(0px, 0px) scale(1)',
      '0 translate(0px, 0px) scale(0.95)',
      '0 translate(0px, 0px) scale(0.95)',
    ],
  ])('%s plays its exit, and then its entry', async (variant, rest, gone, coming) => {
    const { page, problems } = await openAtRed({ variant });
    await follow(page, '/about');
    await exitBegun(page);
    expect(await playing(page)).toEqual({
      exit: [0, 60_000, rest, gone],
      entry: [60_000, 60_000, coming, rest],
    });
    expect(await isRedAt(page, 600, 400)).toBe(true);
    await finishAll(page);
    await arriveAt(page, 'About');
    expect([await isRedAt(page, 600, 400), problems]).toEqual([false, []]);
  });

  test('a toast and a sticky header stay over the exit, and take clicks', async () => {
    const { page } = await openAtRed();
    await page.evaluate(() => {
      scrollTo(0, 500);
      window.app.toast('Before', {
        duration: 0,
        action: { label: 'Undo', onClick: () => (window.undone = true) },
      });
    });
    await toastWith(page, 'Before').waitFor();
    await othersSettled(page);
    await follow(page, '/about');
    await exitBegun(page);
    await page.evaluate(() => void window.app.toast('During', { duration: 0, position: 'bottom-left' }));
    await toastWith(page, 'During').waitFor();
    await othersSettled(page);

    for (const cover of [toastWith(page, 'Before'), toastWith(page, 'During'), page.locator('nav')]) {
      const { x, y, width } = await cover.boundingBox();
      expect(await isRedAt(page, Math.round(x + width / 2), Math.round(y + 3))).toBe(false);
    }
    await press(page, page.getByRole('button', { name: 'Undo' }));
    await toastWith(page, 'Before').waitFor({ state: 'detached' });
    expect([await page.evaluate(() => window.undone), await isRedAt(page, 600, 400)]).toEqual([true, true]);
  });

  test.each(['before', 'during'])(
    'a modal that opens %s the exit is not covered, and takes clicks',
    async (when) => {
      const { page } = await openAtRed();
      const steps = [
        () => page.evaluate(() => window.app.openModal()),
        () => page.evaluate(() => window.app.router.push('/about')).then(() => exitBegun(page)),
      ];
      for (const step of when === 'before' ? steps : steps.reverse()) await step();
      await page.getByRole('dialog').waitFor();
      await othersSettled(page);
      expect(await isRedAt(page, 640, 400)).toBe(false);
      await press(page, page.getByRole('button', { name: 'Got it' }));
      await page.getByRole('dialog').waitFor({ state: 'detached' });
    },
  );

  test('a toast that is fired while the old page is being captured does not cancel the exit', async () => {
    const { page } = await openAtRed();
    await page.evaluate(() => {
      const start = document.startViewTransition.bind(document);
      // As slow as the capture is when the new page has a font or an image to wait for.
      document.startViewTransition = ({ update, ...options }) => {
        window.app.toast('Saved', { duration: 0 });
        const wait = () => new Promise((resolve) => setTimeout(resolve, 250));
        return start({ ...options, update: () => Promise.resolve(update()).then(wait) });
      };
    });
    await follow(page, '/about');
    await toastWith(page, 'Saved').waitFor();
    await othersSettled(page);
    expect(await isRedAt(page, 600, 400)).toBe(true);
  });

  test('a link that is clicked during the exit is followed', async () => {
    const { page, problems } = await openAtRed({ duration: 0.5 });
    await follow(page, '/about');
    await page.waitForURL(/about/);
    await follow(page, '/help');
    await arriveAt(page, 'Help');
    await expect.poll(() => playing(page)).toEqual({});
    expect([await page.locator('html[data-cue-exit]').count(), problems]).toEqual([0, []]);
  });

  test('a change of query and a refresh play nothing', async () => {
    const { page } = await openAtRed();
    await page.evaluate(() => {
      document.startViewTransition = () => void (window.started = true);
      window.app.router.refresh();
      window.app.router.push('/red?tab=2');
    });
    await page.waitForURL(/tab=2/);
    await frames(page);
    expect([await page.evaluate(() => window.started), await playing(page)]).toEqual([undefined, {}]);
  });

  test.each([
    ['Back', (page) => page.goBack(), 'Home'],
    [
      'a browser with no view transitions',
      (page) =>
        page.evaluate(() => delete Document.prototype.startViewTransition).then(() => follow(page, '/about')),
      'About',
    ],
  ])('%s gets the entry alone, with no wait, and toasts still show', async (_, leave, heading) => {
    const { page } = await openAtRed({ variant: 'fade' });
    await leave(page);
    await arriveAt(page, heading);
    expect(await playing(page)).toEqual({ entry: [0, 60_000, '0', '1'] });
    await page.evaluate(() => void window.app.toast('Saved'));
    await toastWith(page, 'Saved').waitFor();
  });

  test('with reduced motion nothing moves', async () => {
    const { page } = await openAtRed({}, { reducedMotion: 'reduce' });
    await follow(page, '/about');
    await arriveAt(page, 'About');
    expect([await playing(page), await isRedAt(page, 600, 400)]).toEqual([{}, false]);
  });
}
