import axe from 'axe-core';

/** What axe finds wrong in an element, as lines that read well in a failed assertion. */
export async function axeViolations(element = document.body) {
  // A test renders a fragment, not a page with landmarks.
  const { violations } = await axe.run(element, { rules: { region: { enabled: false } } });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`),
  );
}
