import { isObject } from '../../../base/values/isObject.ts';
import { CALLBACK_NAMES, isOneOf, POSITIONS, PRIORITIES, TOAST_TYPES } from '../choices.ts';
import type { ToastOptions } from '../types.ts';
import {
  ANCHOR_ALIGNMENTS,
  ANCHOR_SIDES,
  CLOSE_BUTTON_MODES,
  CLOSE_BUTTON_POSITIONS,
  SIDES,
  TRANSITIONS,
} from '../viewChoices.ts';

/** What `validateToastOptions` found. */
export interface ToastValidation {
  /** Whether there is nothing to fix. */
  valid: boolean;
  /** One sentence for each bad option, naming the fix. */
  errors: string[];
}

interface Rule {
  accepts: (value: unknown) => boolean;
  /** Completes the sentence "Pass …". */
  expected: string;
}

/** The longest time that `setTimeout` can wait. */
const MAX_MS = 2_147_483_647;

const quoted = (choices: readonly string[]): string => choices.map((choice) => `"${choice}"`).join(', ');

const oneOf = (choices: readonly string[]): Rule => ({
  accepts: (value) => isOneOf(choices, value),
  expected: `one of ${quoted(choices)}`,
});

const isBetween = (value: unknown, min: number, max: number): boolean =>
  typeof value === 'number' && value >= min && value <= max;

const hasAnyKey = (value: unknown, keys: string[]): boolean =>
  isObject(value) && keys.some((key) => key in value);

// A function rather than a constant, so that a production bundle that never validates can drop it.
function makeRules(): Partial<Record<keyof ToastOptions | 'type', Rule>> {
  const duration: Rule = {
    accepts: (value) => value === Infinity || isBetween(value, -Infinity, MAX_MS),
    expected: `milliseconds up to ${MAX_MS}, or Infinity for a toast that stays`,
  };
  const button: Rule = {
    accepts: (value) =>
      typeof value !== 'object' || Array.isArray(value) || hasAnyKey(value, ['label', '$$typeof']),
    expected: '{ label, onClick } or an element',
  };
  const callback: Rule = { accepts: (value) => typeof value === 'function', expected: 'a function' };
  const transitionNames = Object.keys(TRANSITIONS);

  return {
    id: {
      accepts: (value) => typeof value === 'string' || Number.isFinite(value) || hasAnyKey(value, ['id']),
      expected: 'a string or a number',
    },
    type: oneOf(TOAST_TYPES),
    group: { accepts: (value) => typeof value === 'string', expected: 'a name, such as "detections"' },
    duration,
    timeout: duration,
    delay: { accepts: (value) => isBetween(value, 0, MAX_MS), expected: `milliseconds from 0 to ${MAX_MS}` },
    progress: { accepts: (value) => isBetween(value, 0, 1), expected: 'a number from 0 to 1' },
    position: oneOf(POSITIONS),
    priority: oneOf(PRIORITIES),
    enterFrom: oneOf(SIDES),
    closeButtonPosition: oneOf(CLOSE_BUTTON_POSITIONS),
    closeButton: {
      accepts: (value) => typeof value !== 'string' || isOneOf(CLOSE_BUTTON_MODES, value),
      expected: `true, false, ${quoted(CLOSE_BUTTON_MODES)} or a component`,
    },
    transition: {
      accepts: (value) => typeof value === 'object' || isOneOf(transitionNames, value),
      expected: `one of ${quoted(transitionNames)}, or the result of cssTransition()`,
    },
    anchor: {
      accepts: (value) => hasAnyKey(value, ['nodeType', 'clientX', 'x']),
      expected: "an element (a ref's current), a mouse event or { x, y }",
    },
    anchorSide: oneOf(ANCHOR_SIDES),
    anchorAlign: oneOf(ANCHOR_ALIGNMENTS),
    style: { accepts: (value) => typeof value === 'object', expected: 'an object of styles' },
    action: button,
    cancel: button,
    ...Object.fromEntries(CALLBACK_NAMES.map((name) => [name, callback])),
    onClick: callback,
  };
}

function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value === 'object' || typeof value === 'function') return `an unusable ${typeof value}`;
  return String(value);
}

function findErrors(options: unknown): string[] {
  if (options == null) return [];
  if (typeof options !== 'object') {
    return [`Toast options are ${describe(options)}. Pass an object, such as { duration: 3000 }.`];
  }
  return Object.entries(makeRules()).flatMap(([name, { accepts, expected }]) => {
    const value: unknown = Reflect.get(options, name);
    if (value == null || accepts(value)) return [];
    return [`The toast option "${name}" is ${describe(value)}. Pass ${expected}.`];
  });
}

/** Checks a toast's options without showing it. In development every toast is checked this way. */
export function validateToastOptions(options: unknown): ToastValidation {
  const errors = findErrors(options);
  return { valid: errors.length === 0, errors };
}
