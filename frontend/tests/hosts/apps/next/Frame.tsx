'use client';
import { AnimatedModal, toast } from 'cuelight';
import { PageTransition } from 'cuelight/next';
import { useRouter } from 'next/navigation';
import { useEffect, useState } from 'react';

/** The page's frame, with the props in `window.pageProps`, and a modal that outlasts the page. Tests use `window.app`. */
export function Frame({ children }) {
  const router = useRouter();
  const [isOpen, setIsOpen] = useState(false);
  useEffect(() => {
    window.app = { router, toast, openModal: () => setIsOpen(true) };
  }, [router]);

  return (
    <>
      <PageTransition {...globalThis.pageProps}>{children}</PageTransition>
      <AnimatedModal isOpen={isOpen} onClose={() => setIsOpen(false)} aria-label="Shortcuts">
        <button onClick={() => setIsOpen(false)}>Got it</button>
      </AnimatedModal>
    </>
  );
}
