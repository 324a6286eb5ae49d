// The shapes in Chromium, whose engine is newer than Node's.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buildSync } from 'esbuild';
import { launchChromium } from '../../scripts/chromium.js';
import type { Timings } from '../time.js';

export async function run(library: string): Promise<Timings> {
  const [script] = buildSync({
    entryPoints: ['bench/suites/shapes.ts'],
    bundle: true,
    globalName: 'suite',
    write: false,
  }).outputFiles;
  const server = createServer((_, response) => {
    // An isolated page has a finer clock.
    response.writeHead(200, {
      'content-type': 'text/html',
      'cross-origin-opener-policy': 'same-origin',
      'cross-origin-embedder-policy': 'require-corp',
    });
    response.end();
  });
  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await page.addScriptTag({ content: script!.text });
    return await page.evaluate<Timings>(`suite.run(${JSON.stringify(library)})`);
  } finally {
    await browser.close();
    server.close();
  }
}
