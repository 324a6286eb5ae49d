export const DEFAULT_MAX_ISSUES = 100;

/** Asking a guard skips a good part quickly, but to ask at every depth would take quadratic time. */
export const DEEPEST_ASK = 8;

/** How many of a guard's literals or members a message lists. */
export const MOST_CHOICES = 12;

/** Keys come from the input, so a message cuts them, and the path, at so many characters. */
export const LONGEST_KEY = 60;
export const LONGEST_PATH = 200;
