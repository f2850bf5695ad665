import type { Meta, StoryObj } from '@storybook/react-vite';
import { AnimatedList, EmptyState } from 'cuelight';
import { Button } from '../../../tests/support/storyParts.tsx';

export default {
  title: 'Failures/EmptyState',
  component: EmptyState,
  args: { title: 'No cameras yet', description: 'Add one, and its picture will show here.' },
  decorators: (Story) => (
    <div className="story-stack">
      <Story />
    </div>
  ),
} satisfies Meta<typeof EmptyState>;

type Story = StoryObj<typeof EmptyState>;

export const Default: Story = { args: { children: <Button data-variant="primary">Add a camera</Button> } };
export const Compact: Story = { args: { compact: true, description: undefined } };

export const InATable: Story = {
  render: (props) => (
    <table className="story-card">
      <thead>
        <tr>
          <th>Camera</th>
          <th>Last event</th>
        </tr>
      </thead>
      <AnimatedList
        as="tbody"
        items={[]}
        keyExtractor={String}
        renderItem={String}
        emptyState={<EmptyState {...props} />}
      />
    </table>
  ),
};
