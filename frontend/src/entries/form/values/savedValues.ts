import { buildTree, isTree, type Tree } from './tree.ts';

/** Keys that a reply uses to say how a save went. */
const STATUS_KEYS = ['message', 'notice', 'status'];

/** What the server holds after a save: its reply if that is the record, else what was sent. */
export function savedValues(sent: Tree, reply: unknown): Tree {
  const keys = Object.keys(sent);
  if (!isTree(reply) || !keys.every((key) => key in reply)) return sent;
  // `{ message: "Saved" }` is not the record of a form whose one field is `message`.
  if (keys.every((key) => STATUS_KEYS.includes(key))) return sent;
  return buildTree(keys, (key) => reply[key]);
}
