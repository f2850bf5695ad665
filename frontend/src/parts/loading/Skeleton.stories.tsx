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
  parameters: { controls: { include: ['className', 'animation'] } },
});

export const Text: Story = { args: { lines: 3 } };
export const Shimmer: Story = { args: { lines: 3, animation: 'shimmer' } };
export const Still: Story = { args: { lines: 3, animation: 'none' } };
export const Circular: Story = { args: { variant: 'circular', width: 48 } };
export const Rectangular: Story = { args: { variant: 'rectangular', height: 120 } };
export const EventCard: Story = readyMade((props) => <EventCardSkeleton {...props} />);
export const CameraCard: Story = readyMade((props) => <CameraCardSkeleton {...props} />);
export const StatsCard: Story = readyMade((props) => <StatsCardSkeleton {...props} />);
export const EntityCard: Story = readyMade((props) => <EntityCardSkeleton {...props} />);

export const Chart: StoryObj<typeof ChartSkeleton> = {
  args: { height: 300 },
  parameters: { controls: { include: ['height', 'animation'] } },
  render: (props) => <ChartSkeleton {...props} />,
};

export const TableRows: StoryObj<typeof TableRowSkeleton> = {
  args: { columns: 4, rows: 3 },
  parameters: { controls: { include: ['columns', 'rows', 'animation'] } },
  render: (props) => (
    <table>
      <tbody>
        <TableRowSkeleton {...props} />
      </tbody>
    </table>
  ),
};
