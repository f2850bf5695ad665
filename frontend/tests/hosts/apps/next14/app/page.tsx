'use client';
import { Route, Routes } from 'react-router';
import { MemoryRouter } from 'react-router-dom';
import { Showcase } from '../Showcase';

export default function Page() {
  return (
    <MemoryRouter>
      <Routes>
        <Route path="/" element={<Showcase />} />
      </Routes>
    </MemoryRouter>
  );
}
