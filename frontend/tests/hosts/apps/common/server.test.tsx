import { AnimatedModal, Loadable, NotificationCenter, ToastProvider } from 'cuelight';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { Showcase } from './Showcase';

test('it renders on a server with no warning', () => {
  const logged = vi.spyOn(console, 'error');
  const html = renderToString(
    <ToastProvider>
      <Showcase />
      <NotificationCenter />
      <Loadable loading />
      <AnimatedModal isOpen onClose={() => {}} />
    </ToastProvider>,
  );
  expect([html, logged.mock.calls]).toEqual([expect.stringContaining('Item 2'), []]);
});
