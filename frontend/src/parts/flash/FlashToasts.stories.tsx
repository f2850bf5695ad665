import type { Meta, StoryObj } from '@storybook/react-vite';
import { FlashToasts } from 'cuelight';
import { flashCookie, type FlashToast } from 'cuelight/server';
import { Button, expectShown, inOwnFrame, StoryToasts } from '../../../tests/support/storyParts.tsx';

interface Args {
  toasts: FlashToast[];
}

/** The button sets the cookie that a server would set, and `FlashToasts` finds it. */
export default {
  title: 'Toasts/FlashToasts',
  parameters: inOwnFrame,
  render({ toasts }) {
    function setCookie(): void {
      document.cookie = flashCookie(toasts).header;
    }
    return (
      <StoryToasts duration={20_000}>
        <FlashToasts />
        <Button onClick={setCookie}>Set the cookie</Button>
      </StoryToasts>
    );
  },
} satisfies Meta<Args>;

const showing = (toasts: FlashToast[], text: string | RegExp): StoryObj<Args> => ({
  args: { toasts },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByText('Set the cookie'));
    await expectShown(text);
  },
});

export const One = showing(
  [{ type: 'success', title: 'Camera added', description: 'Porch' }],
  'Camera added',
);
export const Several = showing(
  [
    { type: 'success', title: '12 cameras imported' },
    { type: 'warning', title: '2 rows were skipped', description: 'They had no address.' },
  ],
  '2 rows were skipped',
);
