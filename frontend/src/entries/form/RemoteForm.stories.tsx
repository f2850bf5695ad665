import type { Meta, StoryObj } from '@storybook/react-vite';
import { RemoteForm, type RemoteFormFetcher } from 'cuelight/form';
import { expectShown, inOwnFrame, StoryToasts } from '../../../tests/support/storyParts.tsx';

type Values = { name: string };
type Story = StoryObj<typeof RemoteForm<Values>>;

export default {
  title: 'Forms/RemoteForm',
  component: RemoteForm<Values>,
  parameters: inOwnFrame,
  args: {
    guard: false,
    renderForm: ({ register, errors }) => (
      <label>
        Camera name
        <input aria-invalid={!!errors.name} {...register('name')} />
        <span>{errors.name?.message}</span>
      </label>
    ),
  },
  decorators: (Story) => (
    <StoryToasts duration={20_000}>
      <div className="story-stack">
        <Story />
      </div>
    </StoryToasts>
  ),
} satisfies Meta<typeof RemoteForm<Values>>;

const never = (): Promise<never> => new Promise(() => {});
const failing = (status: number, body: object) => async (): Promise<Response> =>
  Response.json(body, { status });

function saving(url: string, save: RemoteFormFetcher, text: string): Story {
  return {
    args: { url, fetcher: async (to, init) => (init.method === 'GET' ? { name: 'Porch' } : save(to, init)) },
    async play({ canvas, userEvent }) {
      await userEvent.click(await canvas.findByText('Save'));
      await expectShown(text);
    },
  };
}

export const Saved: Story = saving('/saved', async () => ({}), 'Changes saved');
export const Saving: Story = saving('/saving', never, 'Saving…');
export const FieldErrors: Story = saving(
  '/invalid',
  failing(422, { errors: { name: ['That name is taken.'], plan: ['is full'] } }),
  'plan is full',
);
export const SaveFailed: Story = saving(
  '/failing',
  failing(500, { error: 'The disk is full' }),
  'The disk is full',
);
export const Loading: Story = { args: { url: '/loading', fetcher: never } };
export const LoadFailed: Story = {
  args: { url: '/missing', fetcher: failing(404, {}) },
  play: () => expectShown('That could not be found.'),
};
