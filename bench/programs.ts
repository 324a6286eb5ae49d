// Where the engines and valgrind are installed.
import { existsSync, readdirSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const onPath = (...names: string[]): string[] =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));

const firstThatExists = (paths: readonly string[]): string | undefined =>
  paths.find((path) => existsSync(path));

/** `CHROMIUM_PATH`, else a browser on the `PATH`, else the one that Playwright installs. */
export const chromiumPath: string | undefined =
  process.env.CHROMIUM_PATH ??
  firstThatExists([
    ...onPath('chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'),
    chromium.executablePath(),
  ]);

export const firefoxPath: string | undefined =
  process.env.FIREFOX_PATH ?? firstThatExists(onPath('firefox', 'firefox-esr'));

export const valgrindPath: string | undefined =
  process.env.VALGRIND_PATH ?? firstThatExists(onPath('valgrind'));

const BUN_BUILDS = 'node_modules/@oven';

/** The binary in Bun's package for this platform, or where Bun's install script moves it to. */
export const bunPath: string | undefined =
  process.env.BUN_PATH ??
  firstThatExists([
    ...(existsSync(BUN_BUILDS) ? readdirSync(BUN_BUILDS) : []).map((build) =>
      join(BUN_BUILDS, build, 'bin/bun'),
    ),
    'node_modules/bun/bin/bun.exe',
  ]);
