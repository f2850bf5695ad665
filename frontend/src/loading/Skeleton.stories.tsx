import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  CameraCardSkeleton,
  ChartSkeleton,
  EntityCardSkeleton,
  EventCardSkeleton,
  Skeleton,
  StatsCardSkeleton,
  TableRowSkeleton,
} from 'cuelight';

export default {
  title: 'Loading/Skeleton',
  component: Skeleton,
  decorators: (Story) => (
    <div className="story-stack" style={{ maxWidth: 400 }}>
      <Story />
    </div>
  ),
} satisfies Meta<typeof Skeleton>;

type Story = StoryObj<typeof Skeleton>;

const readyMade = (render: Story['render']): Story => ({
  render,
  parameters: { controls: { include: ['className'] } },
});

export const Text: Story = { args: { lines: 3 } };
export const Circular: Story = { args: { variant: 'circular', width: 48 } };
export const Rectangular: Story = { args: { variant: 'rectangular', height: 120 } };
export const EventCard: Story = readyMade(({ className }) => <EventCardSkeleton className={className} />);
export const CameraCard: Story = readyMade(({ className }) => <CameraCardSkeleton className={className} />);
export const StatsCard: Story = readyMade(({ className }) => <StatsCardSkeleton className={className} />);
export const EntityCard: Story = readyMade(({ className }) => <EntityCardSkeleton className={className} />);

export const Chart: StoryObj<typeof ChartSkeleton> = {
  args: { height: 300 },
  parameters: { controls: { include: ['height'] } },
  render: (props) => <ChartSkeleton {...props} />,
};

export const TableRows: StoryObj<typeof TableRowSkeleton> = {
  args: { columns: 4, rows: 3 },
  parameters: { controls: { include: ['columns', 'rows'] } },
  render: (props) => (
    <table>
      <tbody>
        <TableRowSkeleton {...props} />
      </tbody>
    </table>
  ),
};
