import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { ESLint } from 'eslint';
import { expect, onTestFinished, test } from 'vitest';

test('ESLint refuses a cycle through .js specifiers, and only the files on it', async () => {
  mkdirSync('.cache', { recursive: true });
  const folder = mkdtempSync('.cache/cycle-');
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, next] of Object.entries({ a: 'b', b: 'c', c: 'a', outside: 'a' })) {
    writeFileSync(
      `${folder}/${name}.ts`,
      `import { ${next} } from './${next}.js';\nexport const ${name} = (): unknown => ${next};\n`,
    );
  }
  const eslint = new ESLint({ ignore: false });
  const results = await eslint.lintFiles([`${folder}/*.ts`]);
  const found = results.flatMap(({ filePath, messages }) =>
    messages.map(({ ruleId }) => `${basename(filePath)} ${ruleId}`),
  );
  expect(found).toEqual(['a', 'b', 'c'].map((name) => `${name}.ts import-x/no-cycle`));
  const { rules } = await eslint.calculateConfigForFile('src/core/issue.ts');
  expect(rules['import-x/no-cycle'][0]).toBe(2);
});
