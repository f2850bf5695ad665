import { stopAll } from '../../base/events/listen.ts';
import { blockLinks } from './blockLinks.ts';
import { blockTraversal } from './blockTraversal.ts';

/** Asks before all that can be seen without a router's help: links, Back and Forward. `goTo` is for `blockLinks`. */
export function blockFromOutside(goTo?: (href: string) => void): () => void {
  return stopAll(blockLinks(goTo), blockTraversal());
}
