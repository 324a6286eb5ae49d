import * as root from 'narrowly';
import { expect, test } from 'vitest';
import { ACCEPTS, accepts } from '../support/accepts.js';
import { describeInChromium } from '../support/browser.js';
import { SAMPLES_SCRIPT } from '../support/samples.js';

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

  test.each(['index', 'guards', 'predicates'])(
    '%s.min.js defines Narrowly and nothing else',
    async (file) => {
      const { page } = await open({
        '/index.html': `<script src="/before.js"></script><script src="/dist/${file}.min.js"></script><script src="/after.js"></script>`,
        '/before.js': 'const before = Object.getOwnPropertyNames(window);',
        '/after.js':
          'window.added = Object.getOwnPropertyNames(window).filter((name) => !before.includes(name));',
      });
      expect(await page.evaluate('added')).toEqual(['Narrowly']);
    },
  );

  test('guards.min.js composes and explains, and leaves out only what describes a guard', async () => {
    const { page, errors, violations } = await open({
      '/index.html': '<script src="/dist/guards.min.js"></script><script src="/main.js"></script>',
      '/main.js': `const n = Narrowly; ${USE} window.issues = n.validate({ id: 1 }, isUser).issues;`,
    });
    const leftOut = ['sample', 'toJsonSchema', 'toStandardJsonSchema', 'typeText'];
    const expected = Object.keys(root).filter((name) => !leftOut.includes(name));
    expect(await page.evaluate('result')).toEqual([[true, false], expected.sort()]);
    expect(await page.evaluate('issues')).toMatchObject([{ path: ['tags'] }]);
    expect([errors, await violations()]).toEqual([[], []]);
  });

  test('predicates.min.js holds each predicate and its forms, and no composer', async () => {
    const { page, errors, violations } = await open({
      '/index.html':
        '<script src="/dist/predicates.min.js"></script><script src="/main.js"></script><p></p>',
      '/main.js': `try { Narrowly.assertIsGuid(7) } catch (error) { window.thrown = [Narrowly.isGuardError(error), error.message] }`,
    });
    const composers = ['isUnion', 'isIntersection', 'assertIs'];
    const expected = Object.keys(root).filter(
      (name) => /^(is[A-Z]|are[A-Z]|assertIs|getTypeOf$)/.test(name) && !composers.includes(name),
    );
    expect(await page.evaluate('Object.keys(Narrowly).sort()')).toEqual(expected.sort());
    expect(await page.evaluate('thrown')).toEqual([true, 'Expected GUID, got number']);
    expect(await page.evaluate('Narrowly.isArrayLike(document.querySelectorAll("p"))')).toBe(true);
    expect([errors, await violations()]).toEqual([[], []]);
  });

  test("the register script leaves the browser's globals and a page's own names as they are", async () => {
    const { page, errors } = await open({
      '/index.html': ['/first.js', '/before.js', '/dist/register-global.min.js', '/after.js']
        .map((file) => `<script src="${file}"></script>`)
        .join(''),
      '/first.js': `const builtIn = ${JSON.stringify(Object.keys(root))}.filter((name) => /^(is|are|assertIs)/.test(name) && name in window);`,
      '/before.js': `function isFile() { return 'mine'; } const isBlob = () => 'mine'; window.isGuid = () => 'mine';`,
      '/after.js': `function isTruthy() { return 'mine'; } const isFormData = () => 'mine';
        var isArrayLike = () => 'mine'; window.areFiles = () => 'mine';`,
    });
    expect(await page.evaluate('builtIn.sort()')).toEqual(['isFinite', 'isNaN']);
    expect(
      await page.evaluate(
        '[isFile, isBlob, isGuid, isTruthy, isFormData, isArrayLike, areFiles].map((own) => own())',
      ),
    ).toEqual(Array(7).fill('mine'));
    expect(
      await page.evaluate('[Narrowly.isFile(1), isNonEmptySet(new Set([1])), isNaN("a")]'),
    ).toEqual([false, true, true]);
    expect(errors).toEqual([]);
  });

  test.each(['index', 'predicates'])(
    '%s.min.js knows the samples of the page and of an iframe, without SharedArrayBuffer',
    async (file) => {
      const { page, errors, violations } = await open({
        '/index.html': `<script src="/dist/${file}.min.js"></script><script src="/samples.js"></script><iframe src="/frame.html"></iframe>`,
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
    },
  );
});
