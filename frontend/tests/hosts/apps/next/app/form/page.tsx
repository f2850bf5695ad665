'use client';
import { RemoteForm } from 'cuelight/form';
import { useUnsavedChangesGuard } from 'cuelight/next';
import { useRouter } from 'next/navigation';

const fetcher = async () => ({ name: '' });

export default function Form() {
  const router = useRouter();
  const confirmLeave = useUnsavedChangesGuard(false);
  return (
    <>
      <h1>Form</h1>
      <RemoteForm
        url="/name"
        fetcher={fetcher}
        guard={useUnsavedChangesGuard}
        renderForm={({ register }) => <input aria-label="Name" {...register('name')} />}
      />
      <button onClick={() => confirmLeave() && router.push('/')}>Leave</button>
      <button onClick={() => router.push('/')}>Unguarded</button>
    </>
  );
}
