// Any tag may stand in a doc comment, so a misspelt one would leave its check out in silence.
import type { ts } from 'ts-morph';
import { TAG_NAMES, tagsOf } from '../compiler/tags.js';
import type { Warning } from '../graph/jobs.js';

const lettersOf = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();

/** Whether two words differ at most by one letter, or by two that have changed places. */
function isNear(a: string, b: string): boolean {
  if (a && a[0] === b[0]) return isNear(a.slice(1), b.slice(1));
  const swapped = a.charAt(1) + a.charAt(0) + a.slice(2);
  return a.slice(1) === b.slice(1) || a.slice(1) === b || a === b.slice(1) || swapped === b;
}

export function misspellingsAt(node: ts.Node): Warning[] {
  return tagsOf(node).flatMap(({ name, text }) => {
    // The name of a tag ends at a hyphen.
    const written = name + /^(?:-[a-z]+)*/i.exec(text)![0];
    const meant = TAG_NAMES.find((known) => isNear(lettersOf(written), lettersOf(known)));
    if (!meant || TAG_NAMES.includes(name)) return [];
    return { node, text: `@${written} is ignored. Did you mean @${meant}?` };
  });
}
