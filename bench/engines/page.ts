// Runs the race in a browser. The page posts its timings back, so no driver slows the engine.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { buildSync } from 'esbuild';
import type { Launch } from './browsers.js';
import type { Job } from './job.js';
import { moduleOf } from '../contenders/modules.js';
import type { Timings } from '../timing/time.js';

const TIME_LIMIT = 180_000;

const PAGE = `<script type="module">
  const outcome = await import('/race.js').catch((error) => ({ error: String(error) }));
  await fetch('/', { method: 'POST', body: JSON.stringify(outcome) });
</script>`;

/** The suites that need nothing of Node's: the contender's export, and the function that times it. */
const RACES: Record<string, { job: string; time: string; file: string }> = {
  shapes: { job: 'check', time: 'timeChecks', file: 'checks' },
  copies: { job: 'copy', time: 'timeCopies', file: 'copies' },
};

function raceOf({ suite, library, cases }: Job): string {
  const race = RACES[suite];
  if (!race) throw new Error(`A browser cannot run the suite "${suite}"`);
  return buildSync({
    stdin: {
      contents: `import { ${race.job} } from ${JSON.stringify(moduleOf(library))};
        import { ${race.time} } from './${race.file}.ts';
        export const timings = ${race.time}(${race.job}, ${JSON.stringify(cases)});`,
      resolveDir: 'bench/timing',
    },
    bundle: true,
    format: 'esm',
    write: false,
  }).outputFiles[0]!.text;
}

export async function timeInPage(program: string, launch: Launch, job: Job): Promise<Timings> {
  const race = raceOf(job);
  const server = createServer(async (request, response) => {
    if (request.method === 'POST') server.emit('outcome', await json(request));
    const isScript = request.url === '/race.js';
    response.writeHead(200, {
      'content-type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`,
      // An isolated page has a finer clock.
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end(isScript ? race : PAGE);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const profile = mkdtempSync(join(tmpdir(), 'narrowly-bench-'));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  const browser = spawn(program, launch(profile, url), { stdio: 'ignore', timeout: TIME_LIMIT });
  const closed = once(browser, 'close');
  try {
    const [outcome] = (await Promise.race([
      once(server, 'outcome'),
      closed.then(() => [{ error: 'the browser closed, or ran out of time, before it answered' }]),
    ])) as [{ timings: Timings } | { error: string }];
    if ('error' in outcome) throw new Error(`${job.library} in ${program}: ${outcome.error}`);
    return outcome.timings;
  } finally {
    server.close();
    browser.kill();
    await closed;
    // The browser's own processes go on writing for a moment.
    await rm(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}
