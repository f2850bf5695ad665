import { AnimatePresence, motion } from 'framer-motion';
import type { ReactElement } from 'react';
import { useLocation, useOutlet } from 'react-router';
import { offerPageWorks } from './pageWorks.tsx';

/** The same motion as our default. `useOutlet` lets the old page keep its own route while it leaves. */
function Layout(): ReactElement {
  return (
    <AnimatePresence mode="wait">
      <motion.div
        key={useLocation().pathname}
        initial={{ opacity: 0, y: 20 }}
        animate={{ opacity: 1, y: 0 }}
        exit={{ opacity: 0, y: -20 }}
        transition={{ duration: 0.2, ease: [0.4, 0, 0.2, 1] }}
      >
        {useOutlet()}
      </motion.div>
    </AnimatePresence>
  );
}

offerPageWorks(Layout);
