import type { Meta, StoryObj } from '@storybook/react-vite';
import { ErrorState } from 'cuelight';
import { fn } from 'storybook/test';
import { Button } from '../../../tests/support/storyParts.tsx';

export default {
  title: 'Failures/ErrorState',
  component: ErrorState,
  args: { error: 'The home hub did not answer.', title: 'Cameras could not be shown', onRetry: fn() },
  decorators: (Story) => (
    <div className="story-stack">
      <Story />
    </div>
  ),
} satisfies Meta<typeof ErrorState>;

type Story = StoryObj<typeof ErrorState>;

export const Default: Story = {};
export const Compact: Story = { args: { compact: true, title: undefined } };
export const MoreActions: Story = {
  args: { children: <Button data-variant="ghost">See the hub’s status</Button> },
};
export const ProgrammingError: Story = {
  args: { error: new TypeError("Cannot read properties of undefined (reading 'name')") },
};
export const StaleDeploy: Story = { args: { error: new TypeError('Importing a module script failed.') } };
export const RetryAfter: Story = {
  args: { error: { response: { status: 429, headers: { 'retry-after': '30' } } } },
};
