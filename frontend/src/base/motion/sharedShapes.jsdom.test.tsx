import { render } from '@testing-library/react';
import { AnimatedModal, useReducedMotion } from 'cuelight';
import { expect, test } from 'vitest';
import '../../../tests/support/fakeClock.ts';

const shapeOf = (value) =>
  Object.fromEntries(Object.entries(value).map(([name, field]) => [name, field.constructor.name]));

function App() {
  useReducedMotion();
  return <AnimatedModal isOpen aria-label="Modal" />;
}

// Modals of different versions must stack and obey one preference, so unlike the toast store these are not kept by
// build. If this fails, give the changed state a symbol of its own; released copies go on reading the old one.
test('the state that all versions share has the shape that was released', () => {
  render(<App />);
  const [modal] = globalThis[Symbol.for('cuelight.modals')];
  expect(shapeOf(modal)).toEqual({
    dialog: 'HTMLDialogElement',
    origin: 'HTMLDivElement',
    returnTo: 'Object',
    popups: 'Array',
    refresh: 'Function',
  });
  expect(shapeOf(modal.returnTo)).toEqual({ openers: 'Array', nearby: 'Array' });
  expect(shapeOf(globalThis[Symbol.for('cuelight.motion')])).toEqual({
    preference: 'String',
    listeners: 'Set',
    hasMounted: 'Boolean',
  });
});
