import { motion } from 'framer-motion';
import { offerListWorks, renderRow } from './listWorks.tsx';

offerListWorks(({ items }) => (
  <ul>
    {items.map((item) => (
      <motion.li
        key={item}
        layout
        initial={{ opacity: 0 }}
        animate={{ opacity: 1 }}
        transition={{ duration: 0.2 }}
      >
        {renderRow(item)}
      </motion.li>
    ))}
  </ul>
));
