/**
 * A table leaves its `border-spacing` even for a row that is out of the flow, once for each run of them. This takes
 * that much from the table's margin, until the returned animation is cancelled.
 */
export function cancelRowSpacing(row: Element): Animation | undefined {
  const table = row.localName === 'tr' ? row.closest('table') : null;
  if (!table || row.previousElementSibling?.hasAttribute('data-cue-pinned')) return undefined;
  const { borderCollapse, borderSpacing } = getComputedStyle(table);
  if (borderCollapse === 'collapse') return undefined;
  const marginBottom = `-${borderSpacing.split(' ').at(-1)}`;
  return table.animate({ marginBottom }, { fill: 'forwards', composite: 'add' });
}
