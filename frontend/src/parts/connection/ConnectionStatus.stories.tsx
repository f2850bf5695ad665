import type { Meta, StoryObj } from '@storybook/react-vite';
import { ConnectionStatus, type ConnectionStatusProps } from 'cuelight';
import { useState, type ReactElement } from 'react';
import { fn } from 'storybook/test';
import { Button, expectShown, inOwnFrame } from '../../../tests/support/storyParts.tsx';

const MINUTE = 60_000;

/** A feed that went quiet three minutes ago, and tries again in half a minute. */
function StaleFeed(props: ConnectionStatusProps): ReactElement {
  const [now] = useState(Date.now);
  return <ConnectionStatus retryAt={now + MINUTE / 2} updatedAt={now - 3 * MINUTE} {...props} />;
}

function DroppingFeed(props: ConnectionStatusProps): ReactElement {
  const [status, setStatus] = useState<ConnectionStatusProps['status']>('connected');

  async function reconnect(): Promise<void> {
    await new Promise((resolve) => setTimeout(resolve, 1000));
    setStatus('connected');
  }

  return (
    <div className="story-stack">
      <Button onClick={() => setStatus('failed')}>Drop the connection</Button>
      <ConnectionStatus {...props} status={status} onRetry={reconnect} />
    </div>
  );
}

export default {
  title: 'Live/ConnectionStatus',
  component: ConnectionStatus,
  args: { delay: 0 },
  parameters: inOwnFrame,
} satisfies Meta<typeof ConnectionStatus>;

type Story = StoryObj<typeof ConnectionStatus>;

export const Reconnecting: Story = {
  args: { status: 'reconnecting', onRetry: fn() },
  render: (args) => <StaleFeed {...args} />,
  play: () => expectShown('Last updated 3 minutes ago'),
};

export const Failed: Story = {
  args: { status: 'failed', onRetry: fn() },
  play: () => expectShown('Connection lost'),
};

export const Inline: Story = { ...Reconnecting, args: { ...Reconnecting.args, inline: true } };

export const DropAndRetry: Story = {
  render: (args) => <DroppingFeed {...args} />,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Drop the connection' }));
    await expectShown('Connection lost');
  },
};
