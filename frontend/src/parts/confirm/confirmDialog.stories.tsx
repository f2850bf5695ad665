import type { Meta, StoryObj } from '@storybook/react-vite';
import { confirmDialog, ConfirmHost, type ConfirmHostProps, type ConfirmOptions } from 'cuelight';
import { useState, type ReactElement } from 'react';
import { expect, screen, waitFor } from 'storybook/test';
import { Button, expectShown, inOwnFrame } from '../../../tests/support/storyParts.tsx';

type ExampleProps = ConfirmOptions & Pick<ConfirmHostProps, 'labels'> & { dir?: 'rtl' };

function Example({ labels, dir, ...options }: ExampleProps): ReactElement {
  const [answer, setAnswer] = useState<boolean>();
  return (
    <div className="story-row" dir={dir}>
      <Button onClick={async () => setAnswer(await confirmDialog(options))}>Ask</Button>
      <output>{answer === undefined ? '' : `It gave ${answer}.`}</output>
      <ConfirmHost labels={labels} />
    </div>
  );
}

const meta = {
  title: 'Actions/confirmDialog',
  component: Example,
  parameters: inOwnFrame,
  async play({ canvas, userEvent, args }) {
    await userEvent.click(canvas.getByText('Ask'));
    await expectShown(String(args.title));
  },
} satisfies Meta<typeof Example>;

export default meta;

type Story = StoryObj<typeof Example>;

const DELETE: ConfirmOptions = {
  title: 'Delete Porch camera?',
  description: 'Its 214 clips go with it. This cannot be undone.',
  confirmLabel: 'Delete',
  tone: 'danger',
};

const pressDelete: Story['play'] = async (context) => {
  await meta.play(context);
  await context.userEvent.click(screen.getByRole('button', { name: 'Delete' }));
};

export const TitleOnly: Story = { args: { title: 'Restart the hub?' } };
export const Danger: Story = { args: DELETE };
export const TypeToConfirm: Story = { args: { ...DELETE, requireText: 'Porch' } };

export const Pending: Story = {
  args: { ...DELETE, onConfirm: () => new Promise((resolve) => setTimeout(resolve, 20_000)) },
  async play(context) {
    await pressDelete(context);
    await waitFor(() =>
      expect(screen.getByRole('button', { name: 'Delete' })).toHaveAttribute('data-spinner'),
    );
  },
};

export const Failed: Story = {
  args: { ...DELETE, onConfirm: () => Promise.reject(new Error('The home hub did not answer.')) },
  async play(context) {
    await pressDelete(context);
    await expectShown('The home hub did not answer.');
  },
};

export const AskedWhileWorking: Story = {
  args: { ...DELETE, onConfirm: () => confirmDialog('Delete its saved clips too?') },
  async play(context) {
    await pressDelete(context);
    await expectShown('Delete its saved clips too?');
  },
};

export const LongQuestion: Story = {
  args: {
    title: 'Accept the new terms?',
    description: Array.from({ length: 25 }, (_, index) => (
      <p key={index}>
        Clause {index + 1}. Clips are kept on your hub, and leave it only when you share them.
      </p>
    )),
    confirmLabel: 'Accept',
  },
};

export const RightToLeft: Story = {
  args: {
    dir: 'rtl',
    title: 'حذف كاميرا الشرفة؟',
    description: 'سيتم حذف جميع المقاطع معها.',
    tone: 'danger',
    requireText: 'الشرفة',
    labels: { confirm: 'حذف', cancel: 'إلغاء', requireText: (text) => `اكتب «${text}» للتأكيد` },
  },
};
