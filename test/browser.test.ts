import * as root from 'narrowly';
import { expect, test } from 'vitest';
import { ACCEPTS, accepts } from './support/accepts.js';
import { describeInChromium } from './support/browser.js';
import { SAMPLES_SCRIPT } from './support/samples.js';

const USE = `const isUser = n.objectOf({ id: n.isInteger, tags: n.arrayOf(n.isString) });
  window.result = [JSON.parse('[{"id":1,"tags":[]},{"id":1}]').map(isUser), Object.keys(n).sort()];`;

describeInChromium('the browser files', (open) => {
  test.each([
    [
      'classic',
      '<script src="/dist/index.min.js"></script><script src="/main.js"></script>',
      'const n = Narrowly;',
    ],
    [
      'module',
      '<script type="module" src="/main.js"></script>',
      `import * as n from '/dist/index.min.mjs';`,
    ],
    [
      'register',
      '<script src="/dist/register-global.min.js"></script><script src="/main.js"></script>',
      'assertIsObject(Narrowly); const n = Narrowly;',
    ],
  ])('%s script works with no violation', async (_, html, load) => {
    const { page, errors, violations } = await open({
      '/index.html': html,
      '/main.js': load + USE,
    });
    expect(await page.evaluate('result')).toEqual([[true, false], Object.keys(root).sort()]);
    expect([errors, await violations()]).toEqual([[], []]);
  });

  test('the policy does report generated code', async () => {
    const { violations } = await open({
      '/index.html': '<script src="/main.js"></script>',
      '/main.js': 'try { new Function("") } catch {}',
    });
    expect(await violations()).not.toEqual([]);
  });

  test('the classic script defines Narrowly and nothing else', async () => {
    const { page } = await open({
      '/index.html':
        '<script src="/before.js"></script><script src="/dist/index.min.js"></script><script src="/after.js"></script>',
      '/before.js': 'const before = Object.getOwnPropertyNames(window);',
      '/after.js':
        'window.added = Object.getOwnPropertyNames(window).filter((name) => !before.includes(name));',
    });
    expect(await page.evaluate('added')).toEqual(['Narrowly']);
  });

  test('every predicate knows the samples of the page and of an iframe, without SharedArrayBuffer', async () => {
    const { page, errors, violations } = await open({
      '/index.html':
        '<script src="/dist/index.min.js"></script><script src="/samples.js"></script><iframe src="/frame.html"></iframe>',
      '/frame.html': '<script src="/samples.js"></script>',
      '/samples.js': `window.samples = ${SAMPLES_SCRIPT};`,
    });
    expect(await page.evaluate('[typeof SharedArrayBuffer, frames[0].Map === Map]')).toEqual([
      'undefined',
      false,
    ]);
    for (const [name, , groups] of ACCEPTS) {
      const answers = await page.evaluate(
        `[...samples, ...frames[0].samples].map(([group, source, value]) => [group, source, Narrowly.${name}(value)])`,
      );
      expect(answers.length).toBeGreaterThan(300);
      expect([
        name,
        answers.filter(([group, , answer]) => answer !== accepts(groups, group)),
      ]).toEqual([name, []]);
    }
    expect([errors, await violations()]).toEqual([[], []]);
  });
});
