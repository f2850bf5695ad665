import { afterEach, expect, test } from 'vitest';
import { scrollerOf } from './scrollerOf.ts';

const box = document.createElement('div');
afterEach(() => box.remove());

function add(parent: Node, style: string) {
  const element = parent.appendChild(document.createElement('div'));
  element.style.cssText = style;
  return element;
}

test('the pane that scrolls an element is found through shadow roots', () => {
  const pane = add(document.body.appendChild(box), 'height: 50px; overflow: auto');
  const outer = add(pane, '').attachShadow({ mode: 'open' });
  const inner = add(outer, '').attachShadow({ mode: 'open' });
  expect(scrollerOf(add(inner, 'height: 500px'))).toBe(pane);
});

test('a form named "host" is not taken for the host of a shadow root', () => {
  document.body.appendChild(box).innerHTML = '<form name="host"></form>';
  expect(scrollerOf(add(box, 'height: 10px'))).toBe(document.scrollingElement);
});
