'use client';

export default function Fails() {
  if (typeof window !== 'undefined') throw new Error('The page is broken');
  return null;
}
