/** What `validateToastOptions` found. */
export interface ToastValidation {
  /** Whether there is nothing to fix. */
  valid: boolean;
  /** One sentence for each bad option, naming the fix. */
  errors: string[];
}

type Rule = [accepts: (value: unknown) => boolean, fix: string];

const oneOf = (...choices: unknown[]): Rule => [
  (value) => choices.includes(value),
  `one of ${choices.map((choice) => JSON.stringify(choice)).join(', ')}`,
];

const orType = (type: string, name: string, [accepts, fix]: Rule): Rule => [
  (value) => typeof value === type || accepts(value),
  `${fix}, or ${name}`,
];

const hasKey = (value: unknown, ...keys: string[]): boolean => keys.some((key) => key in Object(value));

function makeRules(): Record<string, Rule> {
  const duration: Rule = [
    (value) => typeof value === 'number' && (value < 2 ** 31 || value === Infinity),
    'milliseconds below 2147483648, or Infinity for a toast that stays',
  ];
  const callback: Rule = [(value) => typeof value === 'function', 'a function'];
  const button: Rule = [
    (value) => typeof value !== 'object' || Array.isArray(value) || hasKey(value, 'label', '$$typeof'),
    '{ label, onClick } or an element',
  ];
  const positions = ['top', 'bottom'].flatMap((y) => ['left', 'center', 'right'].map((x) => `${y}-${x}`));
  return {
    id: [
      (value) => typeof value === 'string' || Number.isFinite(value) || hasKey(value, 'id'),
      'a string or a number',
    ],
    type: oneOf('default', 'success', 'error', 'warning', 'info', 'loading'),
    duration,
    timeout: duration,
    delay: [
      (value) => typeof value === 'number' && value >= 0 && value < 2 ** 31,
      'milliseconds from 0 to 2147483647',
    ],
    progress: [(value) => typeof value === 'number' && value >= 0 && value <= 1, 'a number from 0 to 1'],
    position: oneOf(...positions),
    priority: oneOf('low', 'high'),
    enterFrom: oneOf('top', 'bottom', 'left', 'right'),
    closeButtonPosition: oneOf('header', 'corner'),
    closeButton: [
      (value) => typeof value !== 'string' || ['hover', 'always', 'never'].includes(value),
      'true, false, "hover", "always", "never" or a component',
    ],
    transition: orType('object', 'the result of cssTransition()', oneOf('slide', 'bounce', 'zoom', 'flip')),
    anchor: [
      (value) => hasKey(value, 'nodeType', 'clientX', 'x'),
      "an element (a ref's current), a mouse event or { x, y }",
    ],
    anchorSide: oneOf('top', 'bottom', 'left', 'right', 'inline-start', 'inline-end'),
    anchorAlign: oneOf('start', 'center', 'end'),
    style: [(value) => typeof value === 'object', 'an object of styles'],
    action: button,
    cancel: button,
    onOpen: callback,
    onDismiss: callback,
    onAutoClose: callback,
    onClose: callback,
    onRemove: callback,
    onClick: callback,
  };
}

const describe = (value: unknown): string =>
  typeof value === 'string'
    ? `"${value}"`
    : Object(value) === value
      ? `an unusable ${typeof value}`
      : String(value);

/** Checks a toast's options without showing it. In development every toast is checked this way. */
export function validateToastOptions(options: unknown): ToastValidation {
  if (options != null && typeof options !== 'object') {
    return {
      valid: false,
      errors: [`Toast options are ${describe(options)}. Pass an object, such as { duration: 3000 }.`],
    };
  }
  const errors = Object.entries(makeRules()).flatMap(([name, [accepts, fix]]) => {
    const value = (options as Record<string, unknown> | undefined)?.[name];
    return value == null || accepts(value)
      ? []
      : [`The toast option "${name}" is ${describe(value)}. Pass ${fix}.`];
  });
  return { valid: errors.length === 0, errors };
}
