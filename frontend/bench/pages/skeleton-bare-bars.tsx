import { offerSkeletonWorks } from './skeletonWorks.tsx';

// The floor for Skeletonize: one rule that turns text into pulsing bars. It draws no blocks, and can keep nothing.

const BARS = `
  .bars { animation: pulse 1.6s ease-in-out infinite; -webkit-text-fill-color: transparent }
  .bars * { text-decoration: underline #e7e7e7 0.8em; text-decoration-skip-ink: none; text-underline-offset: -0.75em }
  @keyframes pulse { 50% { opacity: 0.5 } }`;

document.head.appendChild(document.createElement('style')).textContent = BARS;

offerSkeletonWorks(
  ({ children }) => (
    <div className="bars" inert>
      {children}
    </div>
  ),
  (row) => getComputedStyle(row).textDecorationLine === 'underline',
);
