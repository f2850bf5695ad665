import { InlineMessage, useBreakpoint, useScroll, useUnsavedChangesGuard } from 'cuelight';
import { useRef } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { render, renderHook } from 'vitest-browser-react';
import { one } from '../../../tests/support/dom.ts';

test('useBreakpoint follows the body, and is undefined until measured', async () => {
  const Probe = () => `${useBreakpoint('md')}`;
  expect(renderToString(<Probe />)).toBe('undefined');
  const { container } = await render(<Probe />);
  expect(container.textContent).toBe('true');
  await page.viewport(767, 600);
  await expect.poll(() => container.textContent).toBe('false');
});

test('useBreakpoint follows a ref that is filled late, with breakpoints of its own', async () => {
  function Probe({ width }) {
    const ref = useRef(null);
    return (
      <>
        {`${useBreakpoint('wide', ref, { wide: 300 })}`}
        {width && <div ref={ref} style={{ width }} />}
      </>
    );
  }
  const screen = await render(<Probe />);
  for (const [width, text] of [
    [undefined, 'undefined'],
    [300, 'true'],
    [299, 'false'],
  ]) {
    await screen.rerender(<Probe width={width} />);
    await expect.poll(() => screen.container.textContent).toBe(text);
  }
});

test('an unknown breakpoint throws and lists the known ones', () => {
  const Probe = () => useBreakpoint('huge');
  expect(() => renderToString(<Probe />)).toThrow('base, xs, sm, md, lg, xl, 2xl');
});

test('useScroll follows the window and an element', async () => {
  function Probe() {
    const ref = useRef(null);
    return (
      <div style={{ height: 3000 }}>
        <output>{JSON.stringify([useScroll(), useScroll(ref)])}</output>
        <div id="box" ref={ref} style={{ height: 50, overflow: 'auto' }}>
          <div style={{ width: 3000, height: 500 }} />
        </div>
      </div>
    );
  }
  await render(<Probe />);
  scrollTo(0, 30);
  one('#box').scrollTo(10, 20);
  await expect
    .poll(() => JSON.parse(one('output').textContent))
    .toEqual([
      { x: 0, y: 30 },
      { x: 10, y: 20 },
    ]);
});

test('InlineMessage keeps its text while it leaves', async () => {
  const onDismiss = vi.fn();
  const screen = await render(
    <InlineMessage error header="Failed" content={new Error('No disk')} onDismiss={onDismiss} />,
  );
  await page.getByRole('alert').getByRole('button', { name: 'Dismiss message' }).click();
  expect(onDismiss).toHaveBeenCalledExactlyOnceWith();
  await screen.rerender(<InlineMessage visible={false} header="" content="" />);
  expect(screen.container.textContent).toBe('FailedNo disk');
  await expect.poll(() => screen.container.innerHTML).toBe('');
});

test('the root guard stops an unload only while something is dirty', async () => {
  const isStopped = () => !dispatchEvent(new Event('beforeunload', { cancelable: true }));
  const first = await renderHook((dirty) => useUnsavedChangesGuard(dirty), { initialProps: false });
  expect(isStopped()).toBe(false);
  await first.rerender(true);
  const second = await renderHook(() => useUnsavedChangesGuard(true));
  await first.rerender(false);
  expect(isStopped()).toBe(true);
  await second.unmount();
  expect(isStopped()).toBe(false);
});
