import type { Meta, StoryObj } from '@storybook/react-vite';
import { withToasts } from 'cuelight/http';
import { Button, expectShown, inOwnFrame, StoryToasts } from '../../../tests/support/storyParts.tsx';

interface Reply {
  status: number;
  body: string;
  requests: number;
}

/** `withToasts` around a fetch that answers with the reply in the controls. The axios and Query bridges read replies the same way. */
export default {
  title: 'HTTP/Bridges',
  parameters: inOwnFrame,
  args: { requests: 1 },
  render({ status, body, requests }) {
    const request = withToasts(async () => new Response(body, { status }));
    const send = (): unknown => Array.from({ length: requests }, () => request('/cameras'));
    return (
      <StoryToasts duration={20_000}>
        <Button onClick={send}>Send</Button>
      </StoryToasts>
    );
  },
} satisfies Meta<Reply>;

const replying = (args: Partial<Reply>, text: string | RegExp): StoryObj<Reply> => ({
  args,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Send'));
    await expectShown(text);
  },
});

export const Notice = replying({ status: 200, body: '{"notice":"Camera restarted"}' }, 'Camera restarted');
export const ProblemJson = replying(
  { status: 409, body: '{"title":"Conflict","detail":"Zone exists"}' },
  'Zone exists',
);
export const FieldErrors = replying(
  { status: 422, body: '{"errors":{"name":["is blank"]}}' },
  'name is blank',
);
export const ProxyPage = replying(
  { status: 502, body: '<html><h1>Bad Gateway</h1></html>' },
  /^The server is unavailable/,
);
export const TwentyAlike = replying({ status: 403, body: '{"error":"Not allowed"}', requests: 20 }, '×20');
