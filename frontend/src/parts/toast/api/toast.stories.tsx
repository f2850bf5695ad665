import type { Meta, StoryObj } from '@storybook/react-vite';
import { CloseButton, cssTransition, toast, ToastProvider, type ToastProviderProps } from 'cuelight';
import type { MouseEvent } from 'react';
import { toast as sonner } from 'sonner';
import { Button, expectShown, inOwnFrame, StoryToasts } from '../../../../tests/support/storyParts.tsx';

export default {
  title: 'Toasts/Toasts',
  component: ToastProvider,
  parameters: inOwnFrame,
  args: {
    duration: 20_000,
    position: 'bottom-right',
    richColors: true,
    expand: true,
    gap: 12,
    visibleToasts: 4,
  },
  argTypes: {
    position: {
      control: 'select',
      options: ['top', 'bottom'].flatMap((y) => ['left', 'center', 'right'].map((x) => `${y}-${x}`)),
    },
    closeButton: { control: 'select', options: [true, 'always', 'never'] },
    transition: { control: 'select', options: ['slide', 'bounce', 'zoom', 'flip'] },
  },
} satisfies Meta<typeof ToastProvider>;

type Story = StoryObj<typeof ToastProvider>;

/** A button that runs `show`. The story presses it once, and expects this text. */
function showing(
  text: string | RegExp,
  show: (event: MouseEvent<HTMLElement>) => unknown,
  args: ToastProviderProps = {},
): Story {
  return {
    args,
    parameters: { docs: { source: { code: String(show), language: 'tsx' } } },
    render: (props) => (
      <StoryToasts {...props}>
        <Button style={{ margin: 48 }} onClick={show}>
          Show
        </Button>
      </StoryToasts>
    ),
    async play({ canvas, userEvent }) {
      await userEvent.click(canvas.getByRole('button', { name: 'Show' }));
      await expectShown(text);
    },
  };
}

const wait = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms));

function showEachType(): void {
  toast('Night mode starts at 21:00');
  toast.loading('Exporting the clip…');
  toast.info('A firmware update is ready', { description: 'It takes about two minutes.' });
  toast.warning('Storage is 90% full');
  toast.error('Side gate is offline', { description: 'It was last seen at 14:32.' });
  toast.success('Settings saved');
}

function showMany(): void {
  for (let clip = 1; clip <= 12; clip++) toast.success(`Clip ${clip} exported`);
}

export const Types: Story = showing('Settings saved', showEachType, { visibleToasts: 6 });

export const WithoutRichColors: Story = showing('Settings saved', showEachType, {
  visibleToasts: 6,
  richColors: false,
});

export const Actions: Story = showing('Review', () => {
  toast.error('The upload failed', { action: { label: 'Retry' } });
  toast.warning('A new device signed in to your account', {
    description: 'If this was not you, change your password.',
    action: { label: 'Review' },
    cancel: { label: 'It was me', variant: 'ghost' },
  });
});

export const Promises: Story = showing('The hub did not answer', () => {
  toast.promise(wait(600), { loading: 'Saving…', success: 'Saved' });
  toast.promise(wait(5000), {
    loading: 'Searching…',
    signal: AbortSignal.timeout(700),
    aborted: 'Search stopped',
  });
  toast.promise(
    wait(900).then(() => Promise.reject(new Error('The hub did not answer'))),
    { loading: 'Restarting…', error: (error) => error.message },
  );
});

export const Undo: Story = showing('Undo', () =>
  toast.undoable('Event deleted', {
    showCountdown: true,
    onUndo: () => toast.success('Restored'),
  }),
);

export const Progress: Story = showing('60%', async () => {
  const id = toast.loading('Uploading porch.mp4', {
    progress: 0,
    action: {
      label: 'Finish',
      onClick: (event) => {
        event.preventDefault();
        toast.done(id);
      },
    },
  });
  for (const percent of [20, 40, 60]) {
    await wait(250);
    toast.update(id, { progress: percent / 100, description: `${percent}%` });
  }
});

export const Countdown: Story = showing('Hover to pause', () => toast.info('Hover to pause'), {
  showCountdown: true,
});

export const Deduplicated: Story = showing('×20', () => {
  for (let repeat = 0; repeat < 20; repeat++)
    toast.error('The recorder is not answering', { deduplicate: true });
});

export const Grouped: Story = showing('×6', async () => {
  for (const camera of ['Porch', 'Garage', 'Side gate', 'Garden', 'Driveway', 'Front door']) {
    toast.warning('Person detected', { description: camera, group: 'detections' });
    await wait(400);
  }
});

export const Delayed: Story = showing('Half a second later', () =>
  toast('Half a second later', { delay: 500 }),
);

export const Backlog: Story = showing('+8 more', showMany);

export const Evicting: Story = showing('Clip 12 exported', showMany, { overflow: 'evict' });

export const PiledUntilHover: Story = showing('Clip 3 exported', showMany, {
  expand: false,
  visibleToasts: 3,
  expandedLimit: 5,
});

export const NewestOnTop: Story = showing('Clip 4 exported', showMany, { newestOnTop: true });

export const Anchored: Story = showing('Copied', ({ currentTarget }) =>
  toast.success('Copied', { anchor: currentTarget, arrow: true, closeButton: false }),
);

export const Positions: Story = showing(
  'bottom-left',
  () => {
    toast.info('top-center', { position: 'top-center' });
    toast.info('bottom-left', { position: 'bottom-left', enterFrom: 'left' });
  },
  { offset: 32, swipeDirection: ['left', 'right'] },
);

export const Transitions: Story = showing('Your own', () => {
  for (const transition of ['bounce', 'zoom', 'flip'] as const) toast(transition, { transition });
  toast('Your own', {
    transition: cssTransition({ enter: 'story-drop-in', exit: 'story-drop-out', duration: 400 }),
  });
});

export const Closing: Story = showing('Only code can close this', () => {
  toast('In the header', { closeButton: 'always' });
  toast('On the corner', { closeButton: 'always', closeButtonPosition: 'corner' });
  toast('Click anywhere on it', { closeButton: false, closeOnClick: true });
  toast('Only code can close this', { dismissible: false });
});

export const YourOwnLook: Story = showing('A body of your own', () => {
  toast('An icon of your own', { icon: '★' });
  toast('Unstyled, with classes', { unstyled: true, closeButton: false, classNames: { root: 'story-card' } });
  toast.custom((id) => (
    <div className="story-card story-row" style={{ justifyContent: 'space-between' }}>
      A body of your own <CloseButton closeToast={() => toast.dismiss(id)} />
    </div>
  ));
});

export const BrandColour: Story = showing(
  'Share',
  () => {
    toast.loading('Syncing…');
    toast('Clip ready', { action: { label: 'Share' } });
  },
  { style: { '--cue-brand': '#7c3aed', '--cue-on-brand': '#fff' } as ToastProviderProps['style'] },
);

export const RightToLeft: Story = showing(
  'تم حذف الحدث',
  () => {
    toast.success('تم حفظ الإعدادات', { description: 'ستسري التغييرات على كل الكاميرات.' });
    toast.undoable('تم حذف الحدث', { showCountdown: true });
  },
  { dir: 'rtl', labels: { undo: 'تراجع', close: 'إغلاق', region: 'الإشعارات' } },
);

export const AwkwardContent: Story = showing('No space left on the disk', () => {
  toast.error(new Error('No space left on the disk'));
  toast.info(`https://example.com/${'a1b2c3'.repeat(16)}`);
  toast.warning('A very long message', {
    description: 'The camera restarted and lost a few seconds of video. '.repeat(20),
  });
});

export const StraightToSonner: Story = showing('Sent to sonner', () => {
  toast.success('Sent to cuelight');
  sonner.success('Sent to sonner', { duration: 3000 });
});

export const TwoProviders: Story = {
  ...showing('In the side provider', () => {
    toast('In the main provider');
    toast.info('In the side provider', { containerId: 'side' });
  }),
  decorators: (Story) => (
    <>
      <Story />
      <StoryToasts containerId="side" position="top-right" duration={20_000} />
    </>
  ),
};

export const ConfiguredOnDemand: Story = showing('No provider was rendered for this', () => {
  toast.configure({ containerId: 'on-demand', position: 'top-right', theme: 'system' });
  toast.info('No provider was rendered for this', { containerId: 'on-demand' });
});
