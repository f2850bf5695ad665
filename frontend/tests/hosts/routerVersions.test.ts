import { cpSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { startBrowser } from '../support/playwright/browser.ts';
import { answer } from '../support/playwright/guard.ts';
import { arriveAt, checkGuards, checkTransition, follow, opener } from '../support/playwright/pages.ts';
import { checkBar } from '../support/playwright/progress.ts';
import { checkRouterScrolling } from '../support/playwright/routerScrolling.ts';
import { serveApp } from '../support/servers/serveApp.ts';
import { createHost, locked } from './support/hosts.ts';

const openPage = startBrowser();

const REACT_18 = ['react@18.3.1', 'react-dom@18.3.1', '@types/react@18', '@types/react-dom@18'];
const REACT_19 = locked('react', 'react-dom', '@types/react', '@types/react-dom');

describe.each([
  ['6.30', '1.120', [...REACT_18, 'react-router-dom@6.30']],
  ['7.0', '1.150', [...REACT_19, 'react-router-dom@7.0']],
  ['8', '1.168.22', REACT_19],
])('react-router %s and TanStack Router %s', (reactRouter, tanstack, others) => {
  const host = createHost('routers');
  let url;
  const open = opener(openPage, () => url);

  beforeAll(async () => {
    const routers = [`react-router@${reactRouter}`, `@tanstack/react-router@${tanstack}`];
    await host.install([...routers, ...others, ...locked('vite', 'typescript')]);
    cpSync('frontend/tests/apps/routers', host.dir, { recursive: true });
    // From version 7, react-router holds what react-router-dom did.
    const alias = reactRouter === '8' ? { 'react-router-dom': 'react-router' } : {};
    writeFileSync(`${host.dir}/vite.config.js`, `export default ${JSON.stringify({ resolve: { alias } })};`);
    url = await host.serve();
  });

  test('the declarations check', async () => {
    expect(await host.exec('tsc')).toBe('');
  });

  test.each([{}, { isPathless: true }, { isPathless: true, kind: 'restoring' }])(
    'TanStack Router scrolls each page rightly (%o)',
    async (settings) => {
      await checkRouterScrolling((await open({ router: 'tanstack', ...settings })).page);
      await checkTransition((await open({ router: 'tanstack', ...settings })).page, url);
    },
  );

  describe.each([{ kind: 'data' }, { kind: 'plain' }, { router: 'tanstack' }])('%o', (settings) => {
    test('pages leave with their own data', async () => {
      const { page, problems } = await open(settings);
      await checkTransition(page, url);
      expect(problems).toEqual([]);
    });

    test('the guard covers links, code and Back', () => checkGuards(() => open(settings)));

    // A plain router has no loaders to wait for.
    if (settings.kind !== 'plain')
      test('the progress bar never sticks', () => checkBar(() => open(settings)));
  });
});

describe('a later react-router that exports no context', () => {
  const exports = /\w+ as UNSAFE_\w+Context,/g;
  const dropExports = {
    name: 'drop-exports',
    transform: (code, id) =>
      /react-router-8\/dist\/\w+\/index\.js$/.test(id) ? code.replace(exports, '') : null,
  };
  let server;
  beforeAll(async () => {
    server = await serveApp('routers', { reactRouter: 'react-router-8', plugins: [dropExports] });
  });
  afterAll(() => server?.close());

  test('still plays the transition, and guards links', async () => {
    const { page, url, problems } = await opener(openPage, () => server.url)();
    await checkTransition(page, url);
    expect(problems).toEqual([]);

    await follow(page, '/ask');
    await page.getByLabel('Name').fill('Unsaved');
    await follow(page, '/help');
    expect(await page.evaluate(() => window.asked)).toEqual([`Really? at ${url}ask`]);
    await answer(page, 'Confirm');
    await arriveAt(page, 'Help');
  });
});

describe('react-router 5 and TanStack Router 1.58', () => {
  const host = createHost('old-routers');

  test('the app builds, and each part says which version it needs', async () => {
    await host.install(['react-router@5', '@tanstack/react-router@1.58', ...REACT_18, ...locked('vite')]);
    const { page } = await openPage();
    await page.goto(await host.serve());
    await expect
      .poll(() => page.getByRole('alert').allTextContents())
      .toEqual([
        ...Array(3).fill(expect.stringContaining('needs react-router 6 or later. Upgrade it')),
        ...Array(3).fill(
          expect.stringContaining('1.120 or later. Run npm install @tanstack/react-router@latest'),
        ),
      ]);
  }, 300_000);
});
