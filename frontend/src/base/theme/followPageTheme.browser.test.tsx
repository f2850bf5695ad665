import { MantineProvider } from '@mantine/core';
import { AppBar, createTheme, CssBaseline, Paper, ThemeProvider } from '@mui/material';
import { ConfigProvider, Layout, theme as antTheme } from 'antd';
import { AnimatedModal, confirmDialog, NotificationCenter, ToastProvider } from 'cuelight';
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { commands, page } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { one } from '../../../tests/support/dom.ts';
import '../../../tests/support/kits/mantine.tsx';

const SURFACES = { 'rgb(26, 26, 26)': 'dark', 'rgb(255, 255, 255)': 'light' };
const themeOf = (selector) => one(selector) && SURFACES[getComputedStyle(one(selector)).backgroundColor];
const other = (mode) => (mode === 'dark' ? 'light' : 'dark');

/** Mantine's stylesheet paints the body for every test here, so a page that leaves it bare has to say so. */
const bareBody = <style>{':root { color-scheme: normal } body { background: none; color: inherit }'}</style>;
const FULL = { minHeight: '100vh' };

/** Each way in which an app is dark or light. The four unstyled kits leave it to the app's own CSS. */
const PAGES = {
  MUI: (mode, children) => (
    <ThemeProvider theme={createTheme({ palette: { mode } })}>
      <CssBaseline />
      <AppBar position="static">{children}</AppBar>
    </ThemeProvider>
  ),
  'MUI with no baseline': (mode, children) => (
    <ThemeProvider theme={createTheme({ palette: { mode } })}>
      {bareBody}
      <Paper>{children}</Paper>
    </ThemeProvider>
  ),
  'Ant Design': (mode, children) => (
    <ConfigProvider
      theme={{ algorithm: mode === 'dark' ? antTheme.darkAlgorithm : antTheme.defaultAlgorithm }}
    >
      <Layout style={FULL}>
        <Layout.Header>{children}</Layout.Header>
      </Layout>
    </ConfigProvider>
  ),
  Mantine: (mode, children) => <MantineProvider forceColorScheme={mode}>{children}</MantineProvider>,
  'a class on a wrapper': (mode, children) => <div className={mode}>{children}</div>,
  'a body that fades to an oklch colour': (mode, children) => (
    <>
      <style>
        {
          'body { transition: background 50ms; background: oklch(0.98 0 0) } body[data-night] { background: oklch(0.15 0 0) }'
        }
      </style>
      <div ref={() => void document.body.toggleAttribute('data-night', mode === 'dark')}>{children}</div>
    </>
  ),
  'a layout beside the parts': (mode, children) => (
    <>
      {children}
      <main
        style={{ position: 'fixed', inset: 0, zIndex: -1, background: mode === 'dark' ? '#111' : '#eee' }}
      />
    </>
  ),
  'color-scheme alone': (mode, children) => (
    <>
      {bareBody}
      <div ref={() => void (document.documentElement.style.colorScheme = mode)}>{children}</div>
    </>
  ),
};

const modal = (props, children) => (
  <AnimatedModal isOpen onClose={() => {}} aria-label="Modal" {...props}>
    {children}
  </AnimatedModal>
);

afterEach(() => {
  document.documentElement.style.colorScheme = '';
  document.documentElement.removeAttribute('data-mantine-color-scheme');
  document.body.removeAttribute('data-night');
});

describe.each(Object.entries(PAGES))('under %s', (_, inPage) => {
  test.each(['dark', 'light'])(
    'each part is %s like the page, whatever the system, and follows a switch',
    async (mode) => {
      await commands.emulateMedia({ colorScheme: other(mode) });
      const ui = (shownMode, extra) =>
        inPage(
          shownMode,
          <ToastProvider historyLength={5}>
            <NotificationCenter />
            {extra}
          </ToastProvider>,
        );
      const screen = await render(ui(mode));
      async function expectToFollow(selector, extra) {
        for (const shownMode of [mode, other(mode), mode]) {
          await screen.rerender(ui(shownMode, extra));
          await expect.poll(() => themeOf(selector), { message: selector }).toBe(shownMode);
        }
      }

      await page.getByRole('button', { name: 'Notifications' }).click();
      await expectToFollow('.cue-center');
      one('.cue-bell').focus();
      const question = new AbortController();
      void confirmDialog({ title: 'Sure?', signal: question.signal });
      await expectToFollow('.cue-confirm');
      question.abort();
      await expectToFollow('.cue-modal-panel.own', modal({ className: 'own' }));
      await expect.poll(() => one('.cue-confirm')).toBeNull();
    },
  );
});

test("the app's rules for a wrapper's class reach the content, and do not paint the dialog", async () => {
  await render(
    <div className="dark">
      <style>{'.dark { background: black } p { color: #111 } p:where(.dark *) { color: white }'}</style>
      {modal({}, <p>Text</p>)}
    </div>,
  );
  expect([getComputedStyle(one('p')).color, getComputedStyle(one('dialog')).backgroundColor]).toEqual([
    'rgb(255, 255, 255)',
    'rgba(0, 0, 0, 0)',
  ]);
});

test('a named theme wins over the look of the page', async () => {
  const darkPage = <style>{'body { background: black }'}</style>;
  const screen = await render(
    <>
      {darkPage}
      {modal({ 'data-theme': 'light' })}
    </>,
  );
  expect(themeOf('.cue-modal-panel')).toBe('light');
  document.documentElement.dataset.theme = 'light';
  onTestFinished(() => delete document.documentElement.dataset.theme);
  await screen.rerender(
    <div>
      {darkPage}
      {modal()}
    </div>,
  );
  expect(themeOf('.cue-modal-panel')).toBe('light');
});

test.each(['dark', 'light'])(
  "the app's own colours on the root stay, on a %s system",
  async (colorScheme) => {
    await commands.emulateMedia({ colorScheme });
    await render(
      <>
        <style>{':root { --cue-surface: #001122; --cue-text: #eee } body { background: black }'}</style>
        {modal()}
      </>,
    );
    expect(getComputedStyle(one('.cue-modal-panel')).backgroundColor).toBe('rgb(0, 17, 34)');
  },
);
