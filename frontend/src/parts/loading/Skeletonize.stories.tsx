import type { Meta, StoryObj } from '@storybook/react-vite';
import { Skeletonize } from 'cuelight';
import { Profile } from '../../../tests/support/samples/Profile.tsx';

export default {
  title: 'Loading/Skeletonize',
  component: Skeletonize,
  args: { loading: true, delay: 0, minDuration: 400 },
  render: (props) => (
    <Skeletonize {...props}>
      <Profile />
    </Skeletonize>
  ),
} satisfies Meta<typeof Skeletonize>;

type Story = StoryObj<typeof Skeletonize>;

export const Loading: Story = {};
export const Shimmer: Story = { args: { animation: 'shimmer' } };
export const Loaded: Story = { args: { loading: false } };
export const RightToLeft: Story = { globals: { direction: 'rtl' }, tags: ['!autodocs'] };

export const KeepBlockAndHide: Story = {
  render: (props) => (
    <Skeletonize {...props}>
      <section className="story-card story-stack">
        <h2 data-cue-skeleton="keep">Storage</h2>
        <p>The cameras have used 61 GB of 250 GB, and the oldest clip is from three weeks ago.</p>
        <p data-cue-skeleton="block" className="story-card">
          At this rate the disk is full in nine weeks.
        </p>
        <p data-cue-skeleton="hide">Updated a minute ago</p>
      </section>
    </Skeletonize>
  ),
};

export const TableBody: Story = {
  render: (props) => (
    <div className="story-stack">
      <table className="story-card">
        <thead>
          <tr>
            <th>Camera</th>
            <th>Clips</th>
          </tr>
        </thead>
        <Skeletonize {...props} as="tbody">
          {['Front door', 'Back garden', 'Garage'].map((name) => (
            <tr key={name}>
              <td>{name}</td>
              <td>{name.length * 17}</td>
            </tr>
          ))}
        </Skeletonize>
      </table>
    </div>
  ),
};
