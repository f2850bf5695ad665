import { describe, expect, test } from 'vitest';
import { startBrowser } from '../support/playwright/browser.ts';
import { arriveAt, follow } from '../support/playwright/pages.ts';
import { barOf, expectNoBar, holdSlowPages } from '../support/playwright/progress.ts';
import { testNextEntry } from './support/nextChecks.ts';
import { testPageExits } from './support/nextExitChecks.ts';
import { testFlash } from './support/nextFlashChecks.ts';
import { hydrated, serveNextApp } from './support/nextHost.ts';
import { walkShowcase } from './support/showcase.ts';

const openPage = startBrowser();

describe('Next 16 as it comes', () => {
  const open = serveNextApp(openPage);

  test.each(['no-preference', 'reduce'])(
    'imported from a server component, it hydrates with no error (%s)',
    async (reducedMotion) => {
      const { page, problems } = await open({}, { reducedMotion });
      await page.getByText('Ready').waitFor();
      expect(await page.locator('output').textContent()).toBe('0 kept, one, two');
      if (reducedMotion === 'reduce') await page.locator('.cue-page.motion-reduce').first().waitFor();
      else await walkShowcase(page);
      expect(problems).toEqual([]);
    },
  );

  test('the page is visible without JavaScript', async () => {
    const { page } = await open({}, { javaScriptEnabled: false });
    expect(await page.getByText('Item 2').isVisible()).toBe(true);
    expect(await page.locator('.cue-page[style], li[style]').count()).toBe(0);
  });

  testNextEntry(open);
  testFlash(open);
  describe('viewTransition', () => testPageExits(open));
});

describe('Next 16 with cacheComponents and onRouterTransitionStart', () => {
  const config = { cacheComponents: true, typescript: { ignoreBuildErrors: true } };
  const open = serveNextApp(openPage, {
    files: {
      'next.config.js': `export default ${JSON.stringify(config)};`,
      'instrumentation-client.ts': "export { onRouterTransitionStart } from 'cuelight/next';",
    },
  });

  test('the old page is kept, hidden', async () => {
    const { page } = await open();
    await follow(page, '/about');
    await arriveAt(page, 'About');
    expect(await page.locator('h1', { hasText: 'Home' }).evaluate((home) => home.checkVisibility())).toBe(
      false,
    );
  });

  test('the progress bar follows router.push, and a Back that has to load its page', async () => {
    const { page } = await open();
    async function expectBarDuring(navigate) {
      const release = await holdSlowPages(page);
      await page.evaluate(navigate);
      await barOf(page).waitFor();
      release();
      await page.getByRole('heading', { name: 'Slow' }).waitFor();
      await expectNoBar(page);
    }
    await expectBarDuring(() => window.app.router.push('/slow'));
    await follow(page, '/about');
    await arriveAt(page, 'About');
    await page.reload();
    await hydrated(page);
    await expectBarDuring(() => history.back());
  });

  testNextEntry(open);
  testFlash(open);
  describe('viewTransition', () => testPageExits(open));
});

describe.each([
  ['14', ['react@18', 'react-dom@18', '@types/react@18']],
  ['15', ['react@19', 'react-dom@19', '@types/react@19']],
])('Next %s', (version, react) => {
  const open = serveNextApp(openPage, { packages: [`next@${version}`, 'typescript@5', ...react] });

  test('viewTransition plays the entry alone', async () => {
    const { page, problems } = await open({ pageProps: { viewTransition: true } });
    await follow(page, '/about');
    await arriveAt(page, 'About');
    expect(problems).toEqual([]);
  });

  testNextEntry(open);
  testFlash(open);
});
