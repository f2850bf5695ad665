import { confirmDialog } from 'cuelight';
import { Broadcast } from 'manual:actions/ask-before-a-form-is-sent';
import { useState } from 'react';

export function Forms() {
  const [sent, setSent] = useState('');

  async function send(data) {
    if (data.get('message') === 'Too long') throw new Error('That is too long');
    setSent(data.get('message'));
  }

  return (
    <>
      <form action={async () => void (await confirmDialog('Post it?'))}>
        <input name="note" aria-label="Note" />
        <button>Post</button>
      </form>
      <Broadcast send={send} />
      <output>{sent}</output>
    </>
  );
}
