import type { Meta, StoryObj } from '@storybook/react-vite';
import { RouteLoadingFallback } from 'cuelight';

export default { title: 'Loading/RouteLoadingFallback', component: RouteLoadingFallback } satisfies Meta<
  typeof RouteLoadingFallback
>;

export const Default: StoryObj<typeof RouteLoadingFallback> = { args: { message: 'Loading…' } };
