// The tab's own copy of its text. The link lags behind the typing, cannot hold everything, and
// cannot say whether the reader has agreed to run its code.
import { isInput } from './link.js';
import type { Input } from './protocol.js';

export interface Work {
  readonly input: Input;
  /** False for code from a link, until the reader asks to run it. */
  readonly mayRun: boolean;
  /** A sample took the place of its JSON alone, so that is all that comes back. */
  readonly isJsonOnly?: boolean;
}

export interface Draft {
  /** The fragment that the page had when this was written. */
  readonly fragment: string;
  readonly work: Work;
  /** What examples, samples and links took the place of, the latest last. */
  readonly replaced: readonly Work[];
}

const KEY = 'narrowly-playground';

/** Whether it could be kept: storage may be full or turned off. */
export function saveDraft(draft: Draft): boolean {
  try {
    // If the new one does not fit, an old one must not come back in its place.
    sessionStorage.removeItem(KEY);
    sessionStorage.setItem(KEY, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}

export function loadDraft(): Draft | undefined {
  try {
    const draft = JSON.parse(sessionStorage.getItem(KEY) ?? '') as Draft;
    return [draft.work, ...draft.replaced].every(({ input }) => isInput(input)) ? draft : undefined;
  } catch {
    return undefined;
  }
}
