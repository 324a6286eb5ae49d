import { parseArgs } from 'node:util';

export interface Options {
  readonly files: readonly string[];
  readonly all?: boolean;
  readonly out?: string;
  readonly project?: string;
  readonly strict?: boolean;
  readonly inline?: boolean;
  readonly standalone?: boolean;
  readonly docs?: boolean;
  readonly unchecked?: readonly string[];
  readonly check?: boolean;
  readonly watch?: boolean;
}

export type Command = Options | 'help' | 'version';

export const HELP = `Usage: narrowly generate <files...> [options]

Writes isName and assertIsName for each exported type marked /** @guard */,
to name.guard.ts beside each source. A file may be a quoted glob.

Options:
  --all              take every exported type, and skip those that cannot be checked
  -o, --out FILE     write all guards to this one file
  -p, --project FILE use this tsconfig.json, not the nearest one
  --strict           refuse unknown keys
  --inline           write straight-line code, as fast as compile()
  --standalone       write only plain predicates, which need narrowly just for a @format
  --docs             keep doc comments, for toJsonSchema()
  --unchecked NAME   accept any value for this type or Type.member; may be repeated
  --check            write nothing, and exit with 1 if the output is stale
  -w, --watch        run again whenever a source changes
  -h, --help         print this text
  -v, --version      print the version

Exit codes: 0 done, 1 an error or stale output, 2 wrong usage.`;

/** Throws on wrong usage. */
export function commandOf(args: string[]): Command {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      all: { type: 'boolean' },
      out: { type: 'string', short: 'o' },
      project: { type: 'string', short: 'p' },
      strict: { type: 'boolean' },
      inline: { type: 'boolean' },
      standalone: { type: 'boolean' },
      docs: { type: 'boolean' },
      unchecked: { type: 'string', multiple: true },
      check: { type: 'boolean' },
      watch: { type: 'boolean', short: 'w' },
      help: { type: 'boolean', short: 'h' },
      version: { type: 'boolean', short: 'v' },
    },
  });
  if (values.help) return 'help';
  if (values.version) return 'version';

  const [name, ...files] = positionals;
  if (name === undefined) throw Error('Name a command. The only one is generate.');
  if (name !== 'generate') throw Error(`Unknown command "${name}". The only one is generate.`);
  if (!files.length) throw Error('Name at least one TypeScript file.');
  if (values.check && values.watch) throw Error('--check and --watch cannot be combined.');
  if (values.standalone && values.inline)
    throw Error(
      '--standalone and --inline cannot be combined: --inline builds on narrowly. Choose one.',
    );
  if (values.standalone && values.docs)
    throw Error(
      '--standalone and --docs cannot be combined: a plain predicate has no schema to keep comments in.',
    );
  if (values.out !== undefined && !/(?<!\.d)\.[cm]?ts$/.test(values.out))
    throw Error('--out needs a file name that ends in .ts, .mts or .cts, and not in .d.ts.');
  if (values.unchecked?.includes('')) throw Error('--unchecked needs the name of a type.');
  return { ...values, files };
}
