// The reader's code runs here and nowhere else: in a worker that does one job and is then ended.
import source from 'built:worker';
import type { Answers, Input, Job, Reply } from './protocol.js';

export type Outcome<T> =
  | { readonly answer: T }
  | { readonly failure: string }
  /** A newer job took its place, or the reader stopped it. */
  | { readonly cancelled: true };

const SECONDS_ALLOWED: Record<keyof Answers, number> = { report: 10, speed: 60 };

/** The code has run to its end before it can be measured, so a slow measurement is no endless loop. */
const TOO_LONG: Record<keyof Answers, string> = {
  report: 'Is there an endless loop, or a promise that never settles?',
  speed: 'One call takes too long to measure. Try less JSON.',
};

/**
 * A worker from a file would get only the policy in that file's headers, which a static page cannot
 * set. One from a `data:` URL inherits the page's policy, and has no share in the site's storage.
 */
const STARTER = `data:text/javascript,addEventListener('message', ({ data }) => (0, eval)(data), { once: true })`;

/** Policies add up. The page's own script has loaded by now, so no other needs to, from anywhere. */
export function forbidMoreScripts(): void {
  const policy = document.createElement('meta');
  policy.httpEquiv = 'Content-Security-Policy';
  policy.content = "script-src 'unsafe-eval'; worker-src data:";
  document.head.append(policy);
}

let cancelCurrent: (() => void) | undefined;

export function cancel(): void {
  cancelCurrent?.();
}

/** Starts a job, in place of any that is running. */
export function run<Task extends keyof Answers>(
  task: Task,
  input: Input,
): Promise<Outcome<Answers[Task]>> {
  cancel();
  return new Promise((resolve) => {
    let worker: Worker;
    try {
      worker = new Worker(STARTER);
    } catch (error) {
      return resolve({ failure: `This browser would not start a worker: ${String(error)}` });
    }
    // A channel of its own, which the code cannot post to by accident.
    const { port1, port2 } = new MessageChannel();
    let timer: ReturnType<typeof setTimeout> | undefined;

    function startClock(): void {
      const seconds = SECONDS_ALLOWED[task];
      const failure = `Stopped after ${seconds} seconds. ${TOO_LONG[task]}`;
      timer = setTimeout(() => end({ failure }), seconds * 1000);
    }

    function end(outcome: Outcome<Answers[Task]>): void {
      clearTimeout(timer);
      worker.onerror = null;
      worker.terminate();
      port1.close();
      cancelCurrent = undefined;
      resolve(outcome);
    }

    cancelCurrent = () => end({ cancelled: true });
    // The time that a slow device takes to start the worker is not the code's.
    port1.onmessage = ({ data }: MessageEvent<Reply<Task>>) =>
      data === 'started' ? startClock() : end({ answer: data });
    worker.onerror = (event) => {
      event.preventDefault();
      end({
        failure: event.message
          ? `The run ended early. ${event.message}`
          : 'This browser would not start a worker.',
      });
    };
    worker.postMessage(source);
    worker.postMessage({ task, input } satisfies Job, [port2]);
  });
}
