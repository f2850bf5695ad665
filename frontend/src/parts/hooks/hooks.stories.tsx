import type { Meta, StoryObj } from '@storybook/react-vite';
import {
  InlineMessage,
  useBoundToast,
  useBreakpoint,
  useFormInput,
  useMessage,
  useNotification,
  useScroll,
  useToaster,
  useTransientState,
} from 'cuelight';
import { useRef, useState } from 'react';
import { Button, expectShown, inOwnFrame, StoryToasts } from '../../../tests/support/storyParts.tsx';

export default {
  title: 'Hooks/Hooks',
  decorators: (Story) => (
    <div className="story-stack">
      <Story />
    </div>
  ),
} satisfies Meta;

type Timed = StoryObj<{ duration: number }>;

const pressing = (text: string): Timed => ({
  args: { duration: 5000 },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getAllByRole('button')[0]!);
    await expectShown(text);
  },
});

/** `useTransientState` falls back to its steady value. */
export const TransientState: Timed = {
  ...pressing('Copied'),
  render: function Example({ duration }) {
    const [label, setLabel] = useTransientState('Copy', duration);
    return (
      <p>
        <Button onClick={() => setLabel('Copied')}>{label}</Button>
      </p>
    );
  },
};

/** `useNotification` holds one notification, for you to draw. */
export const Notification: Timed = {
  ...pressing('success: Saved'),
  render: function Example({ duration }) {
    const { notification, triggerNotification } = useNotification({ autoDismissDuration: duration });
    return (
      <div className="story-row">
        <Button onClick={() => triggerNotification('Saved', 'success')}>Save</Button>
        <output>{notification && `${notification.type}: ${notification.message}`}</output>
      </div>
    );
  },
};

/** `useMessage` with `InlineMessage`, and `useFormInput` for the field. */
export const MessageAndFormInput: Timed = {
  ...pressing('Renamed to Porch'),
  render: function Example({ duration }) {
    const [values, setValue] = useFormInput({ name: 'Porch' });
    const [show, hide, config] = useMessage(duration);
    return (
      <>
        <label>
          Name
          <input value={values.name} onChange={(event) => setValue('name', event.target.value)} />
        </label>
        <p>
          <Button onClick={() => show({ content: `Renamed to ${values.name}`, success: true })}>
            Rename
          </Button>
        </p>
        <InlineMessage {...config} onDismiss={hide} />
      </>
    );
  },
};

/** `useToaster` is a private list in the page's flow. */
export const PrivateToaster: Timed = {
  ...pressing('Motion in zone 1'),
  render: function Example({ duration }) {
    const { Toaster, addToast, toastList } = useToaster({ duration });
    return (
      <>
        <p>
          <Button onClick={() => addToast(`Motion in zone ${toastList.length + 1}`)}>Add</Button>
        </p>
        <Toaster />
      </>
    );
  },
};

/** `useBoundToast` follows its content. */
export const BoundToast: Timed = {
  ...pressing('Volume 6'),
  parameters: inOwnFrame,
  render: function Example({ duration }) {
    const [volume, setVolume] = useState(5);
    const { show } = useBoundToast({ content: `Volume ${volume}`, timeout: duration });
    return (
      <StoryToasts>
        <p>
          <Button
            onClick={() => {
              setVolume(volume + 1);
              show();
            }}
          >
            Louder
          </Button>
        </p>
      </StoryToasts>
    );
  },
};

/** `useBreakpoint` and `useScroll` on one box. Drag its corner, and scroll it. */
export const BreakpointAndScroll: StoryObj = {
  play: () => expectShown(/scrolled 0 px/),
  render: function Example() {
    const box = useRef<HTMLDivElement>(null);
    const isWide = useBreakpoint('xs', box);
    const { y } = useScroll(box);
    return (
      <>
        <p>
          {isWide ? 'At least' : 'Under'} 480 px wide, scrolled {Math.round(y)} px
        </p>
        <div ref={box} className="story-card" style={{ height: 120, overflow: 'auto', resize: 'horizontal' }}>
          <p style={{ height: 400 }}>
            <Button onClick={() => box.current?.scrollBy(0, 100)}>Scroll down</Button>
          </p>
        </div>
      </>
    );
  },
};
