import { Suspense } from 'react';

async function Camera({ params }) {
  const { id } = await params;
  return <h1>{`${id} camera${id}`}</h1>;
}

export default function Page({ params }) {
  return (
    <Suspense>
      <Camera params={params} />
    </Suspense>
  );
}
