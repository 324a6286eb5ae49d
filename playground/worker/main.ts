// A worker does one job, so that nothing which the code leaves behind can change a later answer.
import type { Job, Reply } from '../protocol.js';
import { reportOn } from './report.js';
import { speedOf } from './speed.js';

const TASKS = { report: reportOn, speed: speedOf };

async function answer({ data, ports: [port] }: MessageEvent<Job>): Promise<void> {
  const reply = (message: Reply<Job['task']>): void => port!.postMessage(message);
  reply('started');
  reply(await TASKS[data.task](data.input));
}

addEventListener('message', answer, { once: true });
