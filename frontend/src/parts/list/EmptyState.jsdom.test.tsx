import { TableCell, TableRow } from '@mui/material';
import { cleanup, render } from '@testing-library/react';
import { AnimatedList } from 'cuelight';
import { afterEach, expect, test, vi } from 'vitest';
import { capture } from '../../../tests/support/dom.ts';

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
});

function warningsFor(emptyState) {
  const warnings = capture('warn');
  render(
    <table>
      <AnimatedList as="tbody" items={[]} keyExtractor={String} renderItem={String} emptyState={emptyState} />
    </table>,
  );
  return warnings();
}

test("a kit's row as a table's empty state warns, and names the fix", () => {
  // React reports the nesting too.
  capture('error');
  const row = (
    <TableRow>
      <TableCell>No cameras</TableCell>
    </TableRow>
  );
  expect(warningsFor(row)).toContain('a plain <tr>');
});

test.each([
  ['text', 'No cameras'],
  [
    'a plain row',
    <tr key="empty">
      <TableCell>No cameras</TableCell>
    </tr>,
  ],
])('%s does not warn', (_, emptyState) => {
  expect([warningsFor(emptyState), document.querySelector('td').textContent]).toEqual(['', 'No cameras']);
});
