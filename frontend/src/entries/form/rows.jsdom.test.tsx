import { act, cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { RemoteForm } from 'cuelight/form';
import fc from 'fast-check';
import { useFieldArray, useFormContext } from 'react-hook-form';
import { expect, test } from 'vitest';

let loads = 0;

/** Loads a list, lets `change` work on its field array, and gives the rows that are posted. */
async function postedAfter(rows, change) {
  let list;
  let posted;
  function Rows() {
    const { register } = useFormContext();
    list = useFieldArray({ name: 'rows' });
    return list.fields.map(({ id }, index) => (
      <p key={id}>
        <input {...register(`rows.${index}.note`)} />
        <input {...register(`rows.${index}.n`)} />
      </p>
    ));
  }
  const fetcher = (_, { body }) =>
    body ? new Promise(() => (posted = JSON.parse(body))) : Promise.resolve(Response.json({ rows }));

  try {
    render(<RemoteForm url={`/rows/${++loads}`} fetcher={fetcher} renderForm={() => <Rows />} />);
    await screen.findAllByRole('textbox');
    change(() => list);
    fireEvent.submit(document.querySelector('form'));
    await waitFor(() => expect(posted).toBeDefined());
    return posted.rows;
  } finally {
    cleanup();
  }
}

test('a row keeps its own types when the row above it is removed', async () => {
  const rows = [
    { id: 1, note: '', n: '5' },
    { id: 2, note: null, n: 5 },
  ];
  expect(await postedAfter(rows, (list) => act(() => list().remove(0)))).toEqual([rows[1]]);
});

test('rows are sent as they were loaded, after any removals and moves', async () => {
  const lookalike = fc.constantFrom('', null, 5, '5');
  const row = fc.record({ note: lookalike, n: lookalike });
  const step = fc.record({ isRemoval: fc.boolean(), from: fc.nat(), to: fc.nat() });

  const property = fc.asyncProperty(
    fc.array(row, { minLength: 3, maxLength: 4 }),
    fc.boolean(),
    fc.array(step, { minLength: 1, maxLength: 2 }),
    async (values, hasIds, steps) => {
      const rows = values.map((each, id) => (hasIds ? { id, ...each } : { ...each }));
      const expected = [...rows];
      const posted = await postedAfter(rows, (list) => {
        for (const step of steps) {
          const [from, to] = [step.from % expected.length, step.to % expected.length];
          const [taken] = expected.splice(from, 1);
          if (!step.isRemoval) expected.splice(to, 0, taken);
          act(() => (step.isRemoval ? list().remove(from) : list().move(from, to)));
        }
      });
      expect(posted).toEqual(expected);
    },
  );
  await fc.assert(property, { seed: 13, numRuns: 40 });
});
