import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { describeInBrowsers } from './browsers.js';
import { visit } from './reader.js';

/** The least contrast of any text that can be read or pressed, by the WCAG formula. */
function leastContrast() {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  function luminance(layers) {
    for (const colour of layers) {
      canvas.fillStyle = colour;
      canvas.fillRect(0, 0, 1, 1);
    }
    const [r, g, b] = [...canvas.getImageData(0, 0, 1, 1).data]
      .map((part) => part / 255)
      .map((part) => (part <= 0.04045 ? part / 12.92 : ((part + 0.055) / 1.055) ** 2.4));
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  }
  const grounds = (node) =>
    node ? [...grounds(node.parentElement), getComputedStyle(node).backgroundColor] : [];
  const ratios = [...document.querySelectorAll('body *:not([aria-disabled=true])')]
    .filter(
      (node) => node.checkVisibility() && [...node.childNodes].some((child) => child.data?.trim()),
    )
    .map((node) => luminance([getComputedStyle(node).color]) / luminance(grounds(node)));
  return Math.min(...ratios.map((ratio) => Math.max(ratio, 1 / ratio)));
}

describeInBrowsers('the playground, as `npm run playground` serves it', (newPage, isChromium) => {
  let server, url, reader, page;
  beforeAll(async () => {
    server = spawn(process.execPath, ['--import', 'tsx', 'scripts/playground.ts']);
    const [line] = await once(server.stdout, 'data');
    [url] = /http\S+\//.exec(line);
  });
  afterAll(() => server.kill());
  beforeEach(async () => {
    page = await newPage({ viewport: { width: 360, height: 640 } });
    reader = await visit(page, url);
  });
  afterEach(async () => {
    await page.close();
    expect(reader.errors).toEqual([]);
  });

  test('opens on an example with its issues, type and schema', async () => {
    expect(await reader.verdict()).toBe('Fails, with 2 issues');
    expect(await reader.all('#issues code')).toEqual(['role', 'tags › 1']);
    expect(await reader.text('type')).toContain('tags: string[]');
    expect(JSON.parse(await reader.text('schema')).properties.email.format).toBe('email');
  });

  test('brings back the text that examples or a sample replaced, even after a reload', async () => {
    await reader.check('tupleOf([literal(5)])', '"mine"');
    await reader.press('Rules');
    await reader.press('Recursion');
    await page.reload();
    // The first result moves the buttons, and a click would miss.
    await reader.verdict();
    await reader.press('Bring back my text');
    expect(await reader.verdict()).toContain('Fails');
    await reader.press('Use a sample');
    expect([await reader.verdict(), JSON.parse(await reader.typed('json'))]).toEqual([
      'Passes',
      [5],
    ]);
    await reader.press('Bring back my text');
    expect([await reader.typed('guard'), await reader.typed('json')]).toEqual([
      'tupleOf([literal(5)])',
      '"mine"',
    ]);
  });

  test('brings back only the JSON that a sample replaced, and keeps a later edit of the guard', async () => {
    await reader.check('tupleOf([literal(5)])', '"mine"');
    await reader.press('Use a sample');
    await reader.check('isString');
    await page.reload();
    // The first result moves the buttons, and a click would miss.
    await reader.verdict();
    await reader.press('Bring back my text');
    expect([
      await reader.verdict(),
      await reader.typed('guard'),
      await reader.typed('json'),
    ]).toEqual(['Passes', 'isString', '"mine"']);
  });

  test('brings the verdict into view on Run, and not while one types', async () => {
    const isInView = () =>
      page.$eval('#verdict', (node) => {
        const { top, bottom } = node.getBoundingClientRect();
        return top >= 0 && bottom <= innerHeight;
      });
    await reader.paste('guard', `${'\n'.repeat(12)}isString`);
    await reader.verdict();
    expect(await isInView()).toBe(false);
    await reader.press('Run');
    await reader.until(isInView).toBe(true);
  });

  test('keeps every text that was replaced, not just the last', async () => {
    for (const code of ['isNull', 'isString']) {
      await reader.paste('guard', code);
      await reader.press('Rules');
    }
    for (const code of ['isString', 'isNull', 'isString']) {
      await reader.press('Bring back my text');
      expect(await reader.typed('guard')).toBe(code);
    }
  });

  test('follows the keyboard, and Tab leaves the editors', async () => {
    async function typeInto(id, typed) {
      for (let tabs = 0; (await page.evaluate('document.activeElement.id')) !== id; tabs++) {
        expect(tabs).toBeLessThan(16);
        await page.keyboard.press('Tab');
      }
      await reader.shortcut('a');
      await page.keyboard.press('Delete');
      await page.keyboard.type(typed);
    }
    await typeInto('guard', 'const item = isNumber; arrayOf(item)');
    await typeInto('json', '[1,');
    expect(await reader.verdict()).toContain('The JSON has an error');
    expect([await reader.text('type'), await reader.attribute('json', 'aria-invalid')]).toEqual([
      'number[]',
      'true',
    ]);
    await page.keyboard.type('2]');
    expect([await reader.verdict(), await reader.attribute('json', 'aria-invalid')]).toEqual([
      'Passes',
      'false',
    ]);
  });

  test('shows typed text as text, and fits a phone', async () => {
    const markup = `<img src=x>${'w'.repeat(200)}`;
    const name = 'n'.repeat(100);
    await reader.check(
      `const ${name} = strictObjectOf({ a: literal('${markup}') }); '${markup}'`,
      JSON.stringify({ [markup]: 1 }),
    );
    for (const id of ['issues', 'type', 'schema', 'printed'])
      expect(await reader.text(id)).toContain(markup);
    expect([await reader.all('img[src]'), await reader.overflow()]).toEqual([[], 0]);
  });

  // Firefox cannot be told to prefer a scheme.
  test.each(isChromium ? ['light', 'dark'] : ['light'])(
    'highlights code, and has enough contrast in %s mode',
    async (colorScheme) => {
      if (isChromium) await page.emulateMedia({ colorScheme });
      await reader.check("const a: Guard<1> = literal(1, 'b'); a(1); // note", '1');
      expect(await reader.all('#guard :is(.keyword, .string, .comment)')).toEqual([
        'const',
        "'b'",
        '// note',
      ]);
      expect(await page.evaluate(leastContrast)).toBeGreaterThan(4.5);
      await reader.check("const a: Guard<1> = literal(1, 'b'); oops // note");
      expect(await page.evaluate(leastContrast)).toBeGreaterThan(4.5);
    },
  );

  describe('completion', () => {
    /** The options for code with its cursor at the `|`. */
    async function offered(code) {
      await reader.paste('guard', code.replace('|', ''));
      for (let left = code.length - 1; left > code.indexOf('|'); left--)
        await page.keyboard.press('ArrowLeft');
      await reader.shortcut(' ', 'Control');
      await page.waitForSelector('.cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)');
      return reader.all('.cm-completionLabel');
    }

    test("offers an import's own entry alone", async () => {
      const converters = await offered("import { toJson| } from 'narrowly/convert'");
      expect(converters).toEqual(['toStandardJsonConverter']);
      await page.keyboard.press('Escape');
      const root = await offered("import { toJson| } from 'narrowly'");
      expect(root[0]).toBe('toJsonSchema');
      expect(root).not.toContain('toStandardJsonConverter');
    });

    test('offers entries, the members of a namespace, and local names', async () => {
      for (const [code, first] of [
        ["import {} from 'narrowly/sp|'", 'narrowly/specialize'],
        ["import * as t from 'narrowly/type-text'; t.|", 'checkType'],
        ['const isZebra = isString; isZeb|', 'isZebra'],
      ]) {
        expect((await offered(code))[0]).toBe(first);
        await page.keyboard.press('Escape');
      }
    });

    test.each([
      ['toIntege|', 'toInteger'],
      [
        "import { not } from 'narrowly';\nisIntege|",
        "import { not, isInteger } from 'narrowly';\nisInteger",
      ],
      [
        "import { isInteger } from 'narrowly';\nisIntege|",
        "import { isInteger } from 'narrowly';\nisInteger",
      ],
      [
        "import { not } from 'narrowly';\ntoIntege|",
        "import { not } from 'narrowly';\nimport { toInteger } from 'narrowly/convert';\ntoInteger",
      ],
    ])(
      'describes a name, and imports it where the code has imports: %j',
      async (code, completed) => {
        await offered(code);
        await reader
          .until(async () => (await reader.all('.cm-completionInfo')).join())
          .toMatch(/integer|whole|fraction/i);
        await page.click('[role=option]');
        expect(await reader.typed('guard')).toBe(completed);
      },
    );
  });

  describe('speed', () => {
    async function measured() {
      await reader.press('Measure speed');
      await reader.until(() => reader.text('speed-status')).not.toMatch(/^(Measuring|$)/);
      return reader.all('#timings th');
    }

    test('times three forms, says that the JSON fails, and drops the figures on an edit', async () => {
      expect(await measured()).toEqual(['Plain', 'Specialized', 'Compiled']);
      for (const time of await reader.all('#timings td:nth-child(2)'))
        expect(time).toMatch(/^[1-9][\d.,]* [nµ]s$/);
      expect(await reader.text('speed-notes')).toContain('This JSON fails');
      expect(await reader.overflow()).toBe(0);
      await reader.paste('json', '1');
      expect(await reader.isVisible('speed')).toBe(false);
    });

    test('times the three forms of a converter', async () => {
      await reader.press('A converter');
      await reader.verdict();
      expect(await measured()).toEqual(['Plain', 'Specialized', 'Compiled']);
    });

    test('times a converter on a megabyte of JSON, with few calls on the whole of it', async () => {
      const rows = Array.from({ length: 20_000 }, (_, id) => ({
        id: `${id}`,
        at: '2024-03-05T10:00:00Z',
        n: 1,
      }));
      const code = `let calls = 0;
        const isRare = ({ rows }) => { if (rows.length > 9 && ++calls > 600) throw 'too many calls'; return true };
        pipe(toObjectOf({ rows: toArrayOf(toObjectOf({ id: toInteger, at: toDate })) }), isRare)`;
      expect(await reader.check(code, JSON.stringify({ rows }, null, 1))).toBe('Passes');
      expect(await measured()).toEqual(['Plain', 'Specialized', 'Compiled']);
    });

    test('leaves async checks out, and says so', async () => {
      await reader.press('An async check');
      await reader.verdict();
      expect(await measured()).toEqual(['Plain', 'Specialized', 'Compiled']);
      expect(await reader.text('speed-notes')).toContain('Async checks are left out');
    });

    test('times the plain guard even if the code compiles it', async () => {
      await reader.check(
        'const a = arrayOf(isNull); if (compile(a) === a && specialize(a) === a) throw "plain"; a',
        '[]',
      );
      expect(await measured()).toEqual([]);
      expect(await reader.text('speed-status')).toMatch(/plain$/);
    });

    test('checks the answer of every call', async () => {
      await reader.check('let calls = 0; refine(isNumber, () => ++calls !== 5000)', '1');
      expect(await measured()).toEqual([]);
      expect(await reader.text('speed-status')).toContain('changes from call to call');
    });

    test('can be stopped, and the verdict stays', async () => {
      await reader.check('let calls = 0; () => { while (++calls > 100); return true }', '1');
      await reader.press('Measure speed');
      await reader.press('Stop measuring');
      expect([await reader.text('speed-status'), await reader.verdict()]).toEqual([
        'Stopped.',
        'Passes',
      ]);
    });
  });
});
