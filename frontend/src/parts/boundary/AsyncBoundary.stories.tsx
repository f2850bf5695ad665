import type { Meta, StoryObj } from '@storybook/react-vite';
import { AsyncBoundary, type AsyncBoundaryProps } from 'cuelight';
import { use, useState, type ReactElement } from 'react';
import { expectShown } from '../../../tests/support/storyParts.tsx';

const REFUSAL = { response: { status: 503, data: { message: 'The home hub did not answer.' } } };
const NEVER = new Promise<string>(() => {});

const Cameras = ({ request }: { request: Promise<string> }): ReactElement => (
  <p className="story-card">{use(request)}</p>
);

function succeedSoon(): Promise<string> {
  return new Promise((resolve) => setTimeout(resolve, 800, 'Five of six cameras are online.'));
}

function FailsOnce(props: AsyncBoundaryProps): ReactElement {
  const [request, setRequest] = useState(() => Promise.reject<string>(REFUSAL));
  return (
    <AsyncBoundary {...props} onRetry={() => setRequest(succeedSoon())}>
      <Cameras request={request} />
    </AsyncBoundary>
  );
}

export default {
  title: 'Failures/AsyncBoundary',
  component: AsyncBoundary,
  args: { name: 'Cameras', compact: false },
  render: (props) => <FailsOnce {...props} />,
  decorators: (Story) => (
    <div className="story-stack">
      <Story />
    </div>
  ),
} satisfies Meta<typeof AsyncBoundary>;

type Story = StoryObj<typeof AsyncBoundary>;

export const Waiting: Story = {
  render: (props) => (
    <AsyncBoundary {...props}>
      <Cameras request={NEVER} />
    </AsyncBoundary>
  ),
};
export const Failed: Story = { play: () => expectShown('The home hub did not answer.') };
export const Compact: Story = { ...Failed, args: { compact: true } };
