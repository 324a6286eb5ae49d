// What passes between the page and its worker.

/** What the reader has entered. */
export interface Input {
  readonly code: string;
  readonly json: string;
  /** The name of the guard to check, where the code has several and the reader chose one. */
  readonly subject?: string | undefined;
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

/** All that the page shows for one input. A fault leaves out what comes after it. */
export interface Report {
  fault?: Fault;
  printed?: readonly Printed[];
  /** The guards and converters in the code, and the one that was checked. */
  subjects?: readonly string[];
  subject?: string;
  type?: string;
  schema?: string;
  /** The schema of what a converter gives. */
  outputSchema?: string;
  /** JSON text that passes. */
  sample?: string | undefined;
  issues?: readonly { readonly path: string; readonly message: string }[];
  converted?: string;
}

/** Nanoseconds for one call, over several rounds. */
export interface Timing {
  readonly form: string;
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
