import { flashCookie } from 'cuelight/server';
import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';

async function addAndStay() {
  'use server';
  const cookie = flashCookie({ type: 'success', title: 'Camera added', description: 'Café 1+1; 50% <b>' });
  (await cookies()).set(cookie.name, cookie.value, cookie.options);
}

async function addAndRedirect() {
  'use server';
  await addAndStay();
  redirect('/about');
}

export default function Flash() {
  return (
    <form action={addAndStay}>
      <h1>New camera</h1>
      <button>Add and stay</button>
      <button formAction={addAndRedirect}>Add and redirect</button>
    </form>
  );
}
