import type { Origin } from '../model.js';
import { bracketed, quoted } from './text.js';

/** The functions and variables within a check. */
const EMITTED = /^(check(\$\d+)?|[rv]\d*)$/;

interface Import {
  readonly local: string;
  isValue: boolean;
}

/** The names in one output, and the imports behind them. */
export class Names {
  private readonly taken = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly globals = new Set<string>();
  private readonly imports = new Map<string, Map<string, Import>>();

  /** `own` has the names that the output's own code refers to. */
  constructor(private readonly own: readonly string[]) {}

  /** Holds a name that has to be exactly so. */
  reserve(name: string): string {
    this.taken.add(name);
    return name;
  }

  fresh(stem: string): string {
    let count = this.counts.get(stem) ?? 1;
    let name = stem;
    while (
      this.taken.has(name) ||
      this.globals.has(name) ||
      this.own.includes(name) ||
      EMITTED.test(name)
    )
      name = `${stem}_${++count}`;
    this.counts.set(stem, count);
    return this.reserve(name);
  }

  /** `stem` names a default export. */
  of({ file, path }: Origin, use: 'type' | 'value', stem = 'Default'): string {
    const [head = '', ...rest] = path;
    if (file === undefined) {
      this.globals.add(head);
      return [...(this.taken.has(head) ? ['globalThis'] : []), ...path].join('.');
    }
    const all = this.imports.get(file) ?? new Map<string, Import>();
    const entry = all.get(head) ?? {
      local: this.fresh(head === 'default' ? stem : head),
      isValue: false,
    };
    entry.isValue ||= use === 'value';
    this.imports.set(file, all.set(head, entry));
    return [entry.local, ...rest].join('.');
  }

  /** A function that gives a global or a member of a namespace, if the runtime has it. */
  lookUp(origin: Origin): string {
    const steps = origin.path.map((_, index) => origin.path.slice(0, index + 1));
    const texts = steps.map((path) => this.of({ ...origin, path }, 'value'));
    const tests = texts.map((text) => `typeof ${text} !== 'undefined'`);
    return `() => ${[...tests, texts.pop()].join(' && ')}`;
  }

  importLines(specifierOf: (file: string) => string): string[] {
    return [...this.imports].flatMap(([file, all]) =>
      [false, true].flatMap((values) => {
        const items = [...all]
          .filter(([, { isValue }]) => isValue === values)
          .map(([name, { local }]) => (name === local ? name : `${name} as ${local}`))
          .sort();
        return items.length
          ? `import ${values ? '' : 'type '}${bracketed('{', items, '}', 0)} from ${quoted(specifierOf(file))};`
          : [];
      }),
    );
  }
}
