/** One row of the table: some work, who does it, and what we must reach. */
export interface Case {
  group: 'toasts' | 'list' | 'modal' | 'page' | 'skeleton';
  work: string;
  /** Counts the time that the person waits, in place of the main thread's. */
  isWait?: boolean;
  peers: string[];
  /** Pages that are no library. They show what the work costs at the least, and never count as the best peer. */
  floors?: string[];
  /** Our time may be at most `factor` times that of a peer, of the best peer, or of our own in another case. */
  target: { factor: number; of: string };
}

const TOAST_PEERS = ['sonner', 'react-toastify', 'react-hot-toast', 'base-ui'];
const LIST_PEERS = ['no-animation', 'auto-animate', 'motion-layout'];
const MODAL_PEERS = ['mui', 'base-ui', 'radix'];
const PAGE_PEERS = ['no-animation', 'animate-presence'];
const LIST_WORKS = ['mount', 'five prepends to', 'reverse'];

export const BEST_PEER = 'the best peer';

export const CASES: Case[] = [
  { group: 'toasts', work: 'one toast', peers: TOAST_PEERS, target: { factor: 1, of: 'sonner' } },
  {
    group: 'toasts',
    work: '100 at once',
    peers: TOAST_PEERS,
    floors: ['sonner-four'],
    target: { factor: 1, of: BEST_PEER },
  },
  {
    group: 'toasts',
    work: '1,000 at once',
    peers: TOAST_PEERS,
    floors: ['sonner-four'],
    target: { factor: 1, of: BEST_PEER },
  },
  {
    group: 'toasts',
    work: '600 updates',
    peers: TOAST_PEERS,
    floors: ['no-library'],
    target: { factor: 0.8, of: BEST_PEER },
  },
  { group: 'toasts', work: '10,000 at once', peers: [], target: { factor: 10, of: '1,000 at once' } },
  { group: 'toasts', work: '10,000 into one group', peers: [], target: { factor: 1, of: '10,000 at once' } },
  ...LIST_WORKS.map((work): Case => ({
    group: 'list',
    work: `${work} 1,000`,
    peers: LIST_PEERS,
    floors: ['bare-animations'],
    target: { factor: 1.3, of: 'no-animation' },
  })),
  ...LIST_WORKS.map((work): Case => ({
    group: 'list',
    work: `${work} 10,000`,
    peers: ['no-animation'],
    target: { factor: 10, of: `${work} 1,000` },
  })),
  { group: 'modal', work: 'over 10,000 elements', peers: MODAL_PEERS, target: { factor: 1, of: BEST_PEER } },
  {
    group: 'modal',
    work: 'over 100,000 elements',
    peers: [],
    target: { factor: 10, of: 'over 10,000 elements' },
  },
  ...['click to data', 'click to data through a redirect'].map((work): Case => ({
    group: 'page',
    work,
    isWait: true,
    peers: PAGE_PEERS,
    target: { factor: 1.1, of: 'no-animation' },
  })),
  {
    group: 'page',
    work: 'leave 10,000 elements',
    peers: PAGE_PEERS,
    target: { factor: 0.8, of: 'animate-presence' },
  },
  {
    group: 'skeleton',
    work: 'skeletonize 1,000',
    peers: ['rows-alone'],
    floors: ['bare-bars'],
    target: { factor: 1.3, of: 'rows-alone' },
  },
  {
    group: 'skeleton',
    work: 'skeletonize 10,000',
    peers: ['rows-alone'],
    target: { factor: 10, of: 'skeletonize 1,000' },
  },
];
