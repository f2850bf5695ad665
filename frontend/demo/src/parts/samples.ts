import type { Entity, Overview } from '../../model.ts';

// What `Skeletonize` draws while a page loads. Nobody reads these, so only their lengths matter.

export const SAMPLE_OVERVIEW: Overview = {
  stats: ['Sample figure', 'Another figure', 'A third one', 'The last figure'].map((label) => ({
    label,
    value: '000',
    note: 'A short note about it',
  })),
  eventsByHour: [3, 2, 2, 3, 4, 5, 7, 9, 10, 8, 6, 5, 6, 5, 7, 8, 10, 12, 11, 9, 7, 5, 4, 3],
};

export const SAMPLE_ENTITIES: Entity[] = [
  'Sample name',
  'A longer name',
  'Third name',
  'Another sample',
  'Fifth name',
  'The last name',
].map((name, index) => ({
  id: index + 1,
  name,
  kind: 'person',
  role: 'Sample role',
  visits: 10,
  usualCamera: 'Some camera',
  lastSeen: Date.now() - 2 * 60 * 60 * 1000,
}));
