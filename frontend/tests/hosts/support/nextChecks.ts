import { expect, test } from 'vitest';
import { settled } from '../../support/playwright/browser.ts';
import { checkAsk, checkGuard } from '../../support/playwright/guard.ts';
import { arriveAt, expectAtTop, follow, loadRest, openAfresh } from '../../support/playwright/pages.ts';
import { barOf, checkIdleClicks, checkProgress, expectNoBar } from '../../support/playwright/progress.ts';
import { testAsking } from './nextAskChecks.ts';
import { hydrated } from './nextHost.ts';

/** The tests of `cuelight/next` that hold for every version and setting of Next. */
export function testNextEntry(open) {
  test('a new page plays its entry once and takes focus, and a change of query does neither', async () => {
    const { page, problems } = await open();
    await page.getByText('Ready').waitFor();
    await page.evaluate(() => {
      const { animate } = Element.prototype;
      window.played = [];
      Element.prototype.animate = function (keyframes, options) {
        if (keyframes.opacity) window.played.push(`${this.innerText.trim()} ${keyframes.opacity}`);
        return animate.call(this, keyframes, options);
      };
    });
    await follow(page, '/about');
    await arriveAt(page, 'About');
    await page.getByLabel('Note').fill('Kept');
    await follow(page, '/about?tab=2');
    await page.waitForURL(/tab=2/);
    expect(
      await page.evaluate(() => [
        window.played,
        getComputedStyle(document.querySelector('.cue-page')).transform,
      ]),
    ).toEqual([['About 0,1'], 'none']);
    expect([await page.getByLabel('Note').inputValue(), problems]).toEqual(['Kept', []]);
  });

  test('focus goes to the heading that shows: from inside the old page, on Back, and on a second visit', async () => {
    const { page } = await open();
    await follow(page, '/about');
    await page.getByLabel('Note').focus();
    for (const [leave, heading] of [
      [() => page.evaluate(() => window.app.router.push('/help')), 'Help'],
      [() => page.goBack(), 'About'],
      [() => follow(page, '/help'), 'Help'],
      [() => follow(page, '/'), 'Home'],
    ]) {
      await leave();
      await arriveAt(page, heading);
      expect(await page.locator('h1:focus').isVisible(), heading).toBe(true);
    }
  });

  test('a hash waits for its target, on a fresh load and from a link', async () => {
    const { page, url } = await open();
    for (const go of [() => follow(page, '/help#faq'), () => openAfresh(page, `${url}help#faq`)]) {
      await go();
      await loadRest(page);
      await expectAtTop(page, 'Questions');
    }
  });

  test('the guard covers links, Back, reload and code that asks it; a bare router.push just leaves', async () => {
    const { page, problems } = await open();
    const field = page.getByRole('textbox', { name: 'Name' });
    await follow(page, '/form');
    await checkGuard(page, field, {
      link: () => follow(page, '/about'),
      code: () => page.getByText('Leave').click(),
    });
    await follow(page, '/form');
    await field.fill('Again');
    await page.getByText('Unguarded').click();
    await page.getByRole('heading', { name: 'Home' }).waitFor();
    expect(problems).toEqual([]);
  });

  test('the guard holds a link and Back for its ask', async () => {
    const { page } = await open();
    async function openForm() {
      await follow(page, '/');
      await page.getByRole('heading', { name: 'Home' }).waitFor();
      await follow(page, '/ask');
      await page.getByRole('heading', { name: 'Asking form' }).waitFor();
    }
    await checkAsk(page, openForm, { link: { leave: () => follow(page, '/help'), heading: 'Help' } });
  });

  testAsking(open);

  test('the progress bar follows a link, and never sticks', async () => {
    const { page, url } = await open();
    await checkIdleClicks(page);
    await checkProgress(page, () => page.goto(url).then(() => hydrated(page)));
  });

  test('a Link to a file leaves no bar, though Next waits for ever', async () => {
    const { page } = await open();
    await Promise.all([page.waitForEvent('download'), follow(page, '/report.zip')]);
    await expectNoBar(page);
    await follow(page, '/about');
    await page.getByRole('heading', { name: 'About' }).waitFor();
    await settled(page);
    expect(await barOf(page).count()).toBe(0);
  });
}
