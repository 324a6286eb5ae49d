import { launch } from 'puppeteer-core';
import { afterAll, beforeAll, describe } from 'vitest';
import { FIREFOX_PREFERENCES } from '../../bench/engines/browsers.js';
import { firefoxPath } from '../../bench/programs.js';
import { describeInChromium } from '../support/browser.js';
import { isQuick } from '../support/effort.js';

/**
 * A suite in Chromium, and in Firefox where that is installed. `newPage({ viewport })` gives a page
 * with storage of its own: Playwright's in Chromium, and Puppeteer's in Firefox, since Playwright needs
 * a newer Firefox than Debian's. `visit` uses only what the two have in common.
 */
export function describeInBrowsers(title, define) {
  describeInChromium(`${title}, in Chromium`, (_, newPage) => define(newPage, true));

  // Puppeteer does not wait for a button to stand still, so on a busy machine a click can miss.
  describe.skipIf(isQuick || !firefoxPath)(`${title}, in Firefox`, { retry: 1 }, () => {
    let browser;
    beforeAll(async () => {
      browser = await launch({
        browser: 'firefox',
        executablePath: firefoxPath,
        extraPrefsFirefox: FIREFOX_PREFERENCES,
      });
    });
    afterAll(() => browser?.close());

    define(async ({ viewport = { width: 1280, height: 720 } } = {}) => {
      const page = await (await browser.createBrowserContext()).newPage();
      await page.setViewport(viewport);
      return page;
    }, false);
  });
}
