// What passes between the page and its worker.

/** The languages of `narrowly/messages`, by their export, each with its tag and its own name. */
export const LANGUAGES: Readonly<Record<string, readonly [tag: string, name: string]>> = {
  english: ['en', 'English'],
  german: ['de', 'Deutsch'],
  spanish: ['es', 'Español'],
  french: ['fr', 'Français'],
  portuguese: ['pt', 'Português'],
  japanese: ['ja', '日本語'],
  chinese: ['zh', '中文'],
};

export const MOST_ISSUES = 100;

/** What the reader has entered. */
export interface Input {
  readonly code: string;
  readonly json: string;
  /** The name of the guard to check, where the code has several and the reader chose one. */
  readonly subject?: string | undefined;
  /** One of `LANGUAGES`. With none, or any other, the issues have the default messages. */
  readonly language?: string | undefined;
}

/** Why there is no answer. */
export interface Fault {
  readonly input: 'guard' | 'json';
  readonly message: string;
  readonly line?: number | undefined;
}

/** What a statement of the code logged, gave or threw. */
export interface Printed {
  readonly line: number;
  readonly text: string;
}

/** A section of the results: its text, and what the reader should know of it, or why it has none. */
export interface Block {
  readonly text?: string | undefined;
  readonly note?: string | undefined;
}

/** All that the page shows for one input. A fault leaves out what comes after it. */
export interface Report {
  fault?: Fault;
  printed?: readonly Printed[];
  /** The guards and converters in the code, and the one that was checked. */
  subjects?: readonly string[];
  subject?: string;
  /** The functions after it that were not taken for guards, since they gave no boolean. */
  passedOver?: readonly string[];
  type?: Block;
  schema?: Block;
  /** The schema of what a converter gives. */
  outputSchema?: Block;
  /** JSON text that passes. */
  sample?: string | undefined;
  whyNoSample?: string;
  issues?: readonly { readonly path: string; readonly message: string }[];
  converted?: Block;
  /** What `encode` makes of the converted value. */
  encoded?: Block;
}

/** Nanoseconds for one call, over several rounds. */
export interface Timing {
  readonly form: string;
  readonly rounds: number;
  readonly median: number;
  readonly fastest: number;
  readonly slowest: number;
}

export interface Speed {
  readonly fault?: Fault;
  readonly timings?: readonly Timing[];
  /** What the reader should know to read these figures. */
  readonly notes?: readonly string[];
}

export interface Answers {
  readonly report: Report;
  readonly speed: Speed;
}

export interface Job {
  readonly task: keyof Answers;
  readonly input: Input;
}

/** A worker says that it has started, and then answers. */
export type Reply<Task extends keyof Answers> = 'started' | Answers[Task];
