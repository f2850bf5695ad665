import { AnimatedList, InlineMessage, setMotionPreference, Skeleton } from 'cuelight';
import { createPortal } from 'react-dom';
import { describe, expect, onTestFinished, test } from 'vitest';
import { render } from 'vitest-browser-react';
import { capture } from '../../../tests/support/dom.ts';

function attach(tag) {
  const element = document.body.appendChild(document.createElement(tag));
  onTestFinished(() => element.remove());
  return element;
}

const copyStylesInto = (parent) =>
  parent.append(...[...document.querySelectorAll('style')].map((style) => style.cloneNode(true)));

// A frame has a window and a document of its own, as a pop-out does.
describe.each([
  ['a shadow root', () => attach('div').attachShadow({ mode: 'open' })],
  ['another window', () => attach('iframe').contentDocument.body],
])('in %s', (_, createContainer) => {
  test('a list plays its exit and passes focus on', async () => {
    const container = createContainer();
    const ui = (items) =>
      createPortal(
        <AnimatedList
          items={items}
          keyExtractor={(item) => item}
          renderItem={(item) => <button>{item}</button>}
        />,
        container,
      );
    const screen = await render(ui(['a', 'b']));
    container.querySelector('button').focus();
    await screen.rerender(ui(['b']));
    const leaving = container.querySelector('li[data-cue-picture]');
    expect(leaving.getAnimations()).toHaveLength(1);
    container.ownerDocument.dispatchEvent(new KeyboardEvent('keydown'));
    expect(leaving.inert).toBe(true);
    await expect.poll(() => container.textContent).toBe('b');
    expect(container.getRootNode().activeElement.textContent).toBe('b');
  });

  test('a part without the stylesheet gets one warning, and one with it gets none', async () => {
    const warnings = capture('warn');
    const [styled, bare] = [createContainer(), createContainer()];
    copyStylesInto(styled);
    const parts = (
      <>
        <Skeleton />
        <InlineMessage content="Saved" />
      </>
    );
    await render(<>{[styled, bare].map((container) => createPortal(parts, container))}</>);
    await expect.poll(warnings).toContain('Load cuelight/styles.css there');
    expect(warnings().split('\n')).toHaveLength(1);

    setMotionPreference('reduce');
    await expect.poll(() => styled.querySelector('.cue-skeleton').getAnimations()).toEqual([]);
  });
});
