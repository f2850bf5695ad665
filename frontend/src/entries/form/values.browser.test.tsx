import { toast } from 'cuelight';
import dayjs from 'dayjs';
import fc from 'fast-check';
import { useState } from 'react';
import { Controller, useFieldArray, useFormContext } from 'react-hook-form';
import { mutate } from 'swr';
import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { RemoteForm } from 'cuelight/form';
import { render } from 'vitest-browser-react';
import { all, capture, one } from '../../../tests/support/dom.ts';
import { field, isState, save, start } from '../../../tests/support/remoteForm.tsx';

/** Starts a form with these values and fields. `posted` saves it, and gives what was sent. */
async function formOf(values, draw) {
  const renderForm = (props) => (
    <>
      {draw(props)}
      <output>{props.isDirty ? 'dirty' : 'clean'}</output>
    </>
  );
  const form = await start({ values, renderForm });
  return {
    ...form,
    async posted() {
      await save();
      const { body } = await form.answer({});
      await expect.poll(() => one('form').ariaBusy).toBe('false');
      return JSON.parse(body);
    },
    async refetch(next) {
      const done = mutate(form.url);
      await form.answer(next);
      await done;
    },
  };
}

const tabThrough = () =>
  all('form input, form select, form textarea').forEach((each) => (each.focus(), each.blur()));
const ticked = () => all('form :checked').map((each) => each.value);
const options = (register, type, name, values) =>
  values.map((value) => (
    <input key={value} aria-label={value} type={type} value={value} {...register(name)} />
  ));

test('a dayjs value is sent as its JSON, and the moment that was loaded as it came', async () => {
  const loaded = { from: '2024-05-01T10:00:00+02:00' };
  const form = await formOf(loaded, () => (
    <Controller
      name="from"
      render={({ field: { value, onChange } }) => (
        <button
          type="button"
          onClick={({ shiftKey }) => onChange(dayjs(value).add(shiftKey ? -1 : 1, 'hour'))}
        >
          Later
        </button>
      )}
    />
  ));
  await page.getByText('Later').click();
  await isState('dirty');
  await page.getByText('Later').click({ modifiers: ['Shift'] });
  await isState('clean');
  expect(await form.posted()).toEqual(loaded);
  await page.getByText('Later').click();
  expect(await form.posted()).toEqual({ from: '2024-05-01T09:00:00.000Z' });
  await isState('clean');
});

test('null stays null when its checkbox is tabbed past, and is false once the person has said so', async () => {
  const form = await formOf({ armed: null }, ({ register }) => (
    <input type="checkbox" {...register('armed')} />
  ));
  tabThrough();
  expect(await form.posted()).toEqual({ armed: null });
  await page.getByRole('checkbox').click();
  await page.getByRole('checkbox').click();
  await isState('dirty');
  expect(await form.posted()).toEqual({ armed: false });
});

test.each([
  ['radio', true, ['true', 'false'], ['true'], false],
  ['radio', null, ['true', 'false'], [], false],
  ['radio', 'true', ['true', 'false'], ['true'], 'false'],
  ['radio', 1, ['1', '2'], ['1'], 2],
  ['checkbox', [1], ['1', '2'], ['1'], [1, 2]],
])(
  '%s inputs show the loaded %j, and send a choice with its type',
  async (type, choice, values, shown, sent) => {
    const form = await formOf({ choice }, ({ register }) => options(register, type, 'choice', values));
    await expect.poll(ticked).toEqual(shown);
    tabThrough();
    await isState('clean');
    await field(values[1]).click();
    expect(await form.posted()).toEqual({ choice: sent });
    await isState('clean');
    expect(ticked()).toContain(values[1]);
  },
);

test('radios that are drawn later, or changed by a refetch, are ticked too', async () => {
  function More() {
    const [isOpen, setOpen] = useState(false);
    const { register } = useFormContext();
    return isOpen ? (
      options(register, 'radio', 'armed', ['true', 'false'])
    ) : (
      <button type="button" onClick={() => setOpen(true)}>
        More
      </button>
    );
  }
  const form = await formOf({ armed: true }, () => <More />);
  await page.getByText('More').click();
  await expect.poll(ticked).toEqual(['true']);
  await form.refetch({ armed: false });
  await expect.poll(ticked).toEqual(['false']);
  await isState('clean');
});

test('what an input cannot show or change is sent as it came', async () => {
  const loaded = {
    email: 'a@example.com',
    avatar: '/a.png',
    day: '2024-05-01T10:00:00Z',
    plan: 'retired',
    note: 'a\r\nb',
    address: null,
    on: 1,
  };
  const form = await formOf(loaded, ({ register }) => (
    <>
      <input {...register('email', { disabled: true })} />
      <input type="file" {...register('avatar')} />
      <input type="file" {...register('notSent')} />
      <input type="date" {...register('day')} />
      <select {...register('plan')}>
        <option>free</option>
      </select>
      <textarea {...register('note')} />
      <input {...register('address.city')} />
      <input type="checkbox" {...register('on')} />
    </>
  ));
  tabThrough();
  await isState('clean');
  expect(await form.posted()).toEqual(loaded);
});

test('a value that the app sets on blur stays, and one that a control clears is sent as null', async () => {
  const form = await formOf({ days: '7', zone: 'North' }, ({ register, form }) => (
    <>
      <input {...register('days', { onBlur: () => form.setValue('days', '7 days') })} />
      <Controller
        name="zone"
        render={({ field }) => (
          <button type="button" onClick={() => field.onChange(undefined)}>
            Clear
          </button>
        )}
      />
    </>
  ));
  tabThrough();
  await page.getByText('Clear').click();
  expect(await form.posted()).toEqual({ days: '7 days', zone: null });
});

test('a zero under a parent that was null is a value', async () => {
  const form = await formOf({ limits: null }, ({ register }) => (
    <input aria-label="days" type="number" {...register('limits.clips.days', { valueAsNumber: true })} />
  ));
  expect(await form.posted()).toEqual({ limits: null });
  await field('days').fill('0');
  expect(await form.posted()).toEqual({ limits: { clips: { days: 0 } } });
});

test('a chosen file stops the save, with a message that names its field', async () => {
  const warnings = capture('warn');
  const form = await formOf({ avatar: '/a.png' }, ({ register }) => (
    <input aria-label="Photo" type="file" {...register('avatar')} />
  ));
  await userEvent.upload(field('Photo'), new File(['x'], 'me.png'));
  await isState('dirty');
  await save();
  await expect.element(page.getByRole('alert')).toHaveTextContent('cannot send the file in “avatar”');
  await expect.element(field('Photo')).toHaveFocus();
  expect([form.requests, toast.getToasts()]).toEqual([[], []]);
  expect(warnings()).toContain('Upload it first');
});

describe.each([
  ['with ids', (id) => ({ id })],
  ['without ids', () => ({})],
])('a field array %s', (_, identify) => {
  const row = (id, name, more) => ({
    ...identify(id),
    name,
    days: id,
    note: null,
    tag: `Tag ${id}`,
    ...more,
  });
  const [porch, gate, shed] = [row(1, 'Porch'), row(2, 'Gate'), row(3, 'Shed')];

  function Rows() {
    const { register } = useFormContext();
    const { fields, remove } = useFieldArray({ name: 'zones' });
    return fields.map(({ id, tag }, index) => (
      <p key={id}>
        {['name', 'days', 'note'].map((key) => (
          <input key={key} aria-label={`${key} ${index}`} {...register(`zones.${index}.${key}`)} />
        ))}
        <button type="button" onClick={() => remove(index)}>
          Remove {tag}
        </button>
      </p>
    ));
  }
  const startRows = () => formOf({ zones: [porch, gate] }, () => <Rows />);

  test('sends the rows that were only tabbed through as they came, also after a removal', async () => {
    const form = await startRows();
    tabThrough();
    await field('name 0').fill('Door');
    expect(await form.posted()).toEqual({ zones: [{ ...porch, name: 'Door' }, gate] });
    await page.getByText('Remove Tag 1').click();
    tabThrough();
    expect(await form.posted()).toEqual({ zones: [gate] });
  });

  test('takes a change to another row without drawing the rows again', async () => {
    const form = await startRows();
    await field('name 0').fill('Door');
    const input = document.activeElement;
    await form.refetch({ zones: [porch, { ...gate, name: 'Drive' }] });
    await expect.element(field('name 1')).toHaveValue('Drive');
    expect(document.activeElement).toBe(input);
    expect(await form.posted()).toEqual({
      zones: [
        { ...porch, name: 'Door' },
        { ...gate, name: 'Drive' },
      ],
    });
  });

  test.each([
    ['adds a row above', [shed, porch, gate], (mine) => [shed, mine, gate]],
    ['swaps the rows', [gate, porch], (mine) => [gate, mine]],
    ['deletes the other row', [porch], (mine) => [mine]],
    ['deletes this row', [gate], (mine) => [mine, gate]],
    [
      'changes what has no input',
      [porch, { ...gate, tag: 'New' }],
      (mine) => [mine, { ...gate, tag: 'New' }],
    ],
  ])('keeps the edit, focus and the caret when a refetch %s', async (_, zones, expected) => {
    const form = await startRows();
    await field('name 0').click();
    await userEvent.keyboard('{Home}My ');
    await form.refetch({ zones });
    const rows = expected({ ...porch, name: 'My own Porch' });
    await expect
      .poll(() => all('p button').map((each) => each.textContent))
      .toEqual(rows.map(({ tag }) => `Remove ${tag}`));
    await userEvent.keyboard('own ');
    expect(await form.posted()).toEqual({ zones: rows });
  });

  test("keeps the person's removal beside the server's edit and new row", async () => {
    const form = await startRows();
    await page.getByText('Remove Tag 1').click();
    await form.refetch({ zones: [porch, { ...gate, days: 9 }, shed] });
    await expect.element(field('name 1')).toHaveValue('Shed');
    expect(await form.posted()).toEqual({ zones: [{ ...gate, days: 9 }, shed] });
  });
});

test('for any JSON and any edits, what is posted is what was loaded with exactly those edits', async () => {
  const isNameable = (key) => /^[a-z]\w*$|^\d+$/i.test(key) && !(key in {}) && key !== 'prototype';
  const leavesOf = (value, keys = []) =>
    value && typeof value === 'object'
      ? Object.entries(value).flatMap(([key, child]) =>
          isNameable(key) ? leavesOf(child, [...keys, key]) : [],
        )
      : [keys];
  const parentOf = (tree, keys) => keys.slice(0, -1).reduce((parent, key) => parent[key], tree);
  const key = fc.oneof(
    { weight: 5, arbitrary: fc.stringMatching(/^[a-c]{1,2}$/) },
    fc.constantFrom('a.b', '', 'constructor', '__proto__', 'é'),
  );
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.constantFrom(null, true, false, 0, '', '0', 'a\nb'), fc.jsonValue({ maxDepth: 0 })),
      fc.array(tie('json'), { maxLength: 3 }),
      fc.dictionary(key, tie('json'), { maxKeys: 3 }),
    ),
  }));
  // Each value gets no input, or one that is left, tabbed past or typed in. A value with no input may be set by code.
  const action = fc.record({
    kind: fc.constantFrom('none', 'set', 'leave', 'tab', 'type'),
    text: fc.stringMatching(/^new \w{0,4}$/),
    json,
  });
  const asJson = (value) => JSON.parse(JSON.stringify(value));
  const setText = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set;
  let runs = 0;

  const property = fc.asyncProperty(
    fc.dictionary(key, json, { minKeys: 1 }),
    fc.array(action, { minLength: 1 }),
    async (values, actions) => {
      const expected = asJson(values);
      const edits = leavesOf(expected).map((keys, index) => ({
        keys,
        name: keys.join('.'),
        ...actions[index % actions.length],
      }));
      const withInput = edits.filter(({ kind }) => kind !== 'none' && kind !== 'set');
      const posts = [];
      let form;
      const screen = await render(
        <RemoteForm
          url={`/any/${++runs}`}
          fetcher={async (_, { body }) =>
            body ? new Promise(() => posts.push(body)) : Response.json(values)
          }
          renderForm={(props) => {
            form = props.form;
            return withInput.map(({ name }) => <input key={name} {...props.register(name)} />);
          }}
        />,
      );
      try {
        await expect.poll(() => one('form button'), { interval: 1 }).not.toBeNull();
        for (const { keys, name, kind, text, json } of edits) {
          const input = one(`[name="${name}"]`);
          if (kind === 'tab' || kind === 'type') input.focus();
          if (kind === 'type') {
            setText.call(input, text);
            input.dispatchEvent(new Event('input', { bubbles: true }));
            parentOf(expected, keys)[keys.at(-1)] = text;
          }
          // react-hook-form cannot be given this key.
          if (kind === 'set' && !JSON.stringify(json).includes('__proto__')) {
            form.setValue(name, asJson(json));
            parentOf(expected, keys)[keys.at(-1)] = asJson(json);
          }
          input?.blur();
        }
        one('form').requestSubmit();
        await expect.poll(() => posts.length, { interval: 1 }).toBe(1);
        const inOrder = (text) =>
          JSON.stringify(JSON.parse(text), (_, value) =>
            value && typeof value === 'object' && !Array.isArray(value)
              ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
              : value,
          );
        expect(inOrder(posts[0])).toBe(inOrder(JSON.stringify(expected)));
      } finally {
        await screen.unmount();
      }
    },
  );
  await fc.assert(property, { seed: 13, numRuns: 100 });
}, 90_000);
