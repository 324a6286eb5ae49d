import { chromium, type Browser } from 'playwright-core';
import { chromiumPath } from '../bench/programs.js';

export { chromiumPath };

export function launchChromium(): Promise<Browser> {
  if (!chromiumPath) throw new Error('No Chromium found: install it, or set CHROMIUM_PATH.');
  return chromium.launch({
    executablePath: chromiumPath,
    args: ['--disable-quic', '--disable-gpu'],
  });
}
