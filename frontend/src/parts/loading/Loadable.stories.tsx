import type { Meta, StoryObj } from '@storybook/react-vite';
import { Loadable } from 'cuelight';
import { fn } from 'storybook/test';

export default {
  title: 'Loading/Loadable',
  component: Loadable,
  args: {
    loading: false,
    delay: 150,
    minDuration: 400,
    onRetry: fn(),
    className: 'story-stack',
    children: <p className="story-card">Five of six cameras are online.</p>,
  },
} satisfies Meta<typeof Loadable>;

type Story = StoryObj<typeof Loadable>;

export const Loading: Story = { args: { loading: true } };
export const Loaded: Story = {};
export const Failed: Story = { args: { error: 'The home hub did not answer.' } };
