'use client';
import { confirmDialog } from 'cuelight';
import { useUnsavedChangesGuard } from 'cuelight/next';
import { useRouter } from 'next/navigation';
import { useState } from 'react';

export default function Save() {
  const router = useRouter();
  const [name, setName] = useState('');
  const confirmLeave = useUnsavedChangesGuard(name !== '', 'Really?', {
    shouldAsk: ({ to }) => to.pathname !== '/help',
  });

  async function save() {
    await fetch('/icon.svg');
    setName('');
    if (confirmLeave()) router.push('/about');
  }

  return (
    <>
      <input aria-label="Name" value={name} onChange={(event) => setName(event.target.value)} />
      <button onClick={save}>Save</button>
      <button onClick={async () => (window.answer = await confirmDialog('Delete?'))}>Delete</button>
    </>
  );
}
