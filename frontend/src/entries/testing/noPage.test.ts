import { toast } from 'cuelight';
import { resetFeedback, toastLog } from 'cuelight/testing';
import { expect, test } from 'vitest';

test('a test with no DOM can read the log, while the store keeps nothing as on any server', () => {
  toast.success('Saved');
  expect([toastLog(), toast.getToasts()]).toEqual([[{ type: 'success', title: 'Saved' }], []]);
  resetFeedback();
  expect(toastLog()).toEqual([]);
});
