import { readFileSync } from 'node:fs';
import { HELP, commandOf, type Command } from './options.js';

const NO_COMPILER = `narrowly generate reads types with ts-morph, which is not installed. Install it with:

  npm install --save-dev ts-morph`;

function version(): string {
  const manifest = readFileSync(new URL('../../package.json', import.meta.url), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

/** Gives the exit code. */
async function main(args: string[]): Promise<number> {
  let command: Command;
  try {
    command = commandOf(args);
  } catch (error) {
    console.error(`${(error as Error).message}\nRun \`narrowly --help\` for the usage.`);
    return 2;
  }
  if (typeof command === 'string') {
    console.log(command === 'help' ? HELP : version());
    return 0;
  }

  // Loaded only now, so that everything above works without the optional dependency.
  const runner = await import('./run.js').catch((error: NodeJS.ErrnoException) => {
    if (error.code !== 'ERR_MODULE_NOT_FOUND' || !error.message.includes("'ts-morph'")) throw error;
    console.error(NO_COMPILER);
  });
  return runner?.run(command) ? 0 : 1;
}

void main(process.argv.slice(2)).then((code) => (process.exitCode = code));
