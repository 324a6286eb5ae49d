import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe } from 'vitest';
import { chromiumPath, launchChromium } from '../../scripts/chromium.js';
import { isQuick } from './effort.js';

const TYPES = { html: 'text/html', css: 'text/css' };

/**
 * A suite in real Chromium under a strict Content Security Policy. `open(files)` serves those files
 * beside `/dist`, loads `/index.html`, and gives the page with its errors and violations.
 * `newPage(options)` gives a blank page, for a suite with a server of its own.
 */
export function describeInChromium(title, define) {
  if (isQuick) return describe.skip(title, () => define());
  // CI installs the browser, so there its absence is a failure.
  if (!chromiumPath && !process.env.CI) {
    process.stderr.write(
      `\nSKIPPED "${title}": no Chromium found. Install it, or set CHROMIUM_PATH.\n`,
    );
    return describe.skip(title, () => define());
  }
  describe(title, () => {
    let browser;
    let served = {};
    let page;
    let errors;
    const server = createServer(({ url }, response) => {
      const body =
        served[url] ??
        (url.startsWith('/dist/') && existsSync(`.${url}`) ? readFileSync(`.${url}`) : undefined);
      response.writeHead(body === undefined ? 204 : 200, {
        'content-type': `${TYPES[url.split('.').pop()] ?? 'text/javascript'}; charset=utf-8`,
        'cache-control': 'no-store',
        'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
      });
      response.end(body);
    });
    beforeAll(async () => {
      await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
      browser = await launchChromium();
    });
    afterAll(async () => {
      await browser?.close();
      server.close();
    });

    async function watchedPage() {
      const blank = await browser.newPage();
      blank.on('pageerror', (error) => errors.push(error.message));
      await blank.addInitScript(`window.violations = [];
        addEventListener('securitypolicyviolation', (event) => violations.push(event.blockedURI));`);
      return blank;
    }

    define(
      async (files) => {
        served = files;
        // Loading anew in one page takes a fraction of the time of opening another.
        if (!page || page.isClosed()) page = await watchedPage();
        errors = [];
        await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
        // Violations are reported in a later task.
        const violations = () =>
          page.evaluate('new Promise((done) => setTimeout(() => done(violations), 100))');
        return { page, errors, violations };
      },
      (options) => browser.newPage(options),
    );
  });
}
