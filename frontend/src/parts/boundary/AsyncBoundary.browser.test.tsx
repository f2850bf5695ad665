import { AsyncBoundary, setMotionPreference, TableRowSkeleton } from 'cuelight';
import { StrictMode, use, useState } from 'react';
import { renderToString } from 'react-dom/server';
import { beforeEach, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { render } from 'vitest-browser-react';
import { all, capture, one, rect } from '../../../tests/support/dom.ts';

let errors;
beforeEach(() => void (errors = capture('error')));

const NEVER = new Promise(() => {});
const Uses = ({ request }) => use(request);
const retryButton = () => page.getByRole('button', { name: 'Try again' }).query();

const waiting = (props) => (
  <AsyncBoundary fallback={<div id="fallback" style={{ height: 80 }} />} {...props}>
    <Uses request={NEVER} />
  </AsyncBoundary>
);

test.each([
  ['in the browser', (ui) => ui],
  ['in server HTML', (ui) => <div dangerouslySetInnerHTML={{ __html: renderToString(ui) }} />],
])(
  '%s, the fallback holds its room unseen until the delay has passed, with reduced motion too',
  async (_, draw) => {
    setMotionPreference('reduce');
    const { container } = await render(draw(waiting({ delay: 60_000 })));
    const state = () => [rect(container).height, getComputedStyle(one('#fallback')).visibility];
    expect(state()).toEqual([80, 'hidden']);
    document.getAnimations()[0].currentTime = 60_001;
    expect(state()).toEqual([80, 'visible']);
  },
);

test.each([undefined, NaN, '1s'])('a delay of %s gives 150 ms', async (delay) => {
  await render(waiting({ delay }));
  expect(getComputedStyle(one('#fallback').parentElement).animationDelay).toBe('0.15s');
});

test("with no delay, a fallback can be a table's rows", async () => {
  await render(
    <table>
      <tbody>{waiting({ delay: 0, fallback: <TableRowSkeleton rows={2} /> })}</tbody>
    </table>,
  );
  expect([all('tbody > tr').length, errors()]).toEqual([2, '']);
});

function Breakable() {
  const [isBroken, setBroken] = useState(false);
  if (isBroken) throw new Error('No chart');
  return (
    <section>
      <button onClick={() => setBroken(true)}>Break</button>
    </section>
  );
}

test("content, fallback and error each take one cell of the app's grid", async () => {
  await render(
    <div style={{ display: 'grid', gridTemplate: '300px / repeat(3, 200px)' }}>
      <AsyncBoundary>
        <Breakable />
      </AsyncBoundary>
      {waiting()}
      <p id="last">Last</p>
    </div>,
  );
  const boxes = () => all('section, [role=alert], #fallback, #last').map((element) => rect(element).toJSON());
  const before = boxes();
  await page.getByText('Break').click();
  await expect.element(page.getByRole('alert')).toBeVisible();
  expect([boxes(), before.map(({ width }) => width)]).toEqual([before, [200, 200, 200]]);
});

test('focus goes from the children to the retry button, and from there to what takes its place', async () => {
  await render(
    <StrictMode>
      <button>Before</button>
      <AsyncBoundary>
        <Breakable />
      </AsyncBoundary>
    </StrictMode>,
  );
  await page.getByText('Break').click();
  await expect.poll(() => document.activeElement.textContent).toBe('Try again');
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => document.activeElement.localName).toBe('section');
});

test('a retry that waits and fails gives focus to the new button, and a failure by itself takes none', async () => {
  let reply = Promise.withResolvers();
  const Widget = () => use(reply.promise);
  await render(
    <StrictMode>
      <AsyncBoundary fallback="Waiting">
        <Widget />
      </AsyncBoundary>
    </StrictMode>,
  );
  reply.reject(new Error('No chart'));
  await expect.poll(retryButton).not.toBeNull();
  expect(document.activeElement).toBe(document.body);

  reply = Promise.withResolvers();
  await userEvent.click(retryButton());
  await expect.element(page.getByText('Waiting')).toBeVisible();
  reply.reject(new Error('No chart'));
  await expect.poll(() => document.activeElement).toSatisfy((focused) => focused === retryButton());
});
