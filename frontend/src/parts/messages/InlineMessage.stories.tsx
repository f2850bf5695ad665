import type { Meta, StoryObj } from '@storybook/react-vite';
import { InlineMessage } from 'cuelight';
import { fn } from 'storybook/test';
import { expectShown } from '../../../tests/support/storyParts.tsx';

export default {
  title: 'Hooks/InlineMessage',
  component: InlineMessage,
  args: { visible: true, onDismiss: fn() },
  decorators: (Story) => (
    <div className="story-stack">
      <Story />
    </div>
  ),
  play: ({ args }) => expectShown(String(args.content)),
} satisfies Meta<typeof InlineMessage>;

type Story = StoryObj<typeof InlineMessage>;

export const Information: Story = { args: { content: 'Clips older than 30 days are deleted.' } };
export const Success: Story = {
  args: { success: true, header: 'Invitation sent', content: 'It is valid for a week.' },
};
export const Failure: Story = {
  args: { error: true, header: 'You were not signed in', content: 'Check your password.' },
};
