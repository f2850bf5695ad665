'use client';

export default function Broken() {
  return <h1>Broken</h1>;
}
