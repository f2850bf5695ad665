import { AnimatedModal, toast as ownToast, Skeleton, ToastProvider } from 'cuelight';
import { toast } from 'cuelight/sonner';
import { ThemeProvider } from 'next-themes';
import { afterEach, describe, expect, test } from 'vitest';
import { render } from 'vitest-browser-react';
import { capture, one, rect } from '../../../tests/support/dom.ts';
import { HSL_THEME, OKLCH_THEME } from '../../../tests/support/shadcn/themes.ts';
import { ShadcnToaster } from '../../../tests/support/shadcn/Toaster.tsx';
import { card, shown } from '../../../tests/support/toasts.tsx';
import shadcnCss from '../shadcn/shadcn.css?raw';

const style = (element) => getComputedStyle(element);

/** A CSS colour as the browser computes it. */
function colour(value) {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.color = value;
  const { color } = style(probe);
  probe.remove();
  return color;
}

function renderApp(mode, css, children) {
  // React warns of the script that next-themes renders for a server.
  capture('error');
  return render(
    <ThemeProvider attribute="class" defaultTheme={mode}>
      <style>{css}</style>
      {children}
    </ThemeProvider>,
  );
}

afterEach(() => {
  document.documentElement.removeAttribute('class');
  document.documentElement.removeAttribute('style');
});

test.each(['light', 'dark'])("shadcn's Toaster takes the theme from its variables in %s", async (mode) => {
  await renderApp(mode, OKLCH_THEME, <ShadcnToaster />);
  toast.success('Saved', { action: { label: 'Undo', onClick() {} } });
  const saved = await shown('Saved');
  expect(style(saved)).toMatchObject({
    backgroundColor: colour('var(--popover)'),
    color: colour('var(--popover-foreground)'),
    borderTopColor: colour('var(--border)'),
    borderTopLeftRadius: '10px',
  });
  expect(style(saved.querySelector('button')).backgroundColor).toBe(style(saved).color);
  expect(rect(saved)).toMatchObject({ width: 356, right: innerWidth - 24, bottom: innerHeight - 24 });
  expect(saved.closest('.toaster.group').querySelector('.lucide')).not.toBeNull();
});

test("one toast's own variables and classes win, and toasts pile up", async () => {
  await renderApp('light', `${OKLCH_THEME} .mine { background-color: rgb(1, 2, 3) }`, <ShadcnToaster />);
  toast('By class', { className: 'mine' });
  toast('By variable', { style: { '--normal-bg': 'rgb(4, 5, 6)' } });
  await shown('By variable');
  expect(['By class', 'By variable'].map((text) => style(card(text)).backgroundColor)).toEqual([
    'rgb(1, 2, 3)',
    'rgb(4, 5, 6)',
  ]);
  expect(rect(card('By class')).bottom).toBeGreaterThan(rect(card('By variable')).top);
});

describe.each([
  ['whole colours', OKLCH_THEME, (name) => `var(--${name})`],
  ['bare HSL parts', HSL_THEME, (name) => `hsl(var(--${name}))`],
])('shadcn.css with a theme of %s', (_, theme, themed) => {
  test.each(['light', 'dark'])('themes every part in %s, and removes the stripe', async (mode) => {
    await renderApp(
      mode,
      theme + shadcnCss,
      <ToastProvider>
        <Skeleton />
        <AnimatedModal isOpen onClose={() => {}} aria-label="Modal" />
      </ToastProvider>,
    );
    ownToast.error('Broken', { action: { label: 'Retry' } });
    const broken = await shown('Broken');
    const parts = [broken, one('.cue-modal-panel'), broken.querySelector('button'), one('.cue-skeleton')];
    expect(parts.map((part) => style(part).backgroundColor)).toEqual(
      ['popover', 'popover', 'primary', 'accent'].map((name) => colour(themed(name))),
    );
    expect(style(broken).color).toBe(colour(themed('popover-foreground')));
    expect(style(broken).backgroundImage).not.toContain(' 4px');
  });
});

test("the app's own value still wins over shadcn.css", async () => {
  await renderApp(
    'light',
    `${OKLCH_THEME}${shadcnCss} :root { --cue-brand: rgb(1, 2, 3) }`,
    <ToastProvider />,
  );
  ownToast('Hello', { action: { label: 'Go' } });
  expect(style((await shown('Hello')).querySelector('button')).backgroundColor).toBe('rgb(1, 2, 3)');
});
