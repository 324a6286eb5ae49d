// Each type is read once, as a job. The jobs and their uses of each other form a graph, which
// tells afterwards what an exported type rests on.
import { ts } from 'ts-morph';
import { name, type Definition, type Expression } from '../../model.js';
import { TypeProblem } from '../../problem.js';
import { documented } from '../comments/docs.js';
import {
  declarationOf,
  declaredKeyOf,
  isFromLibrary,
  isInLibrary,
  nameSymbolOf,
} from '../compiler/declarations.js';
import { describe, hasParts } from '../kinds/describe.js';
import type { Reader, Setting, Step } from '../reader.js';
import type { Target } from '../targets/targets.js';
import { auditor } from './audit.js';

/** A generic that has led to this many more, with no plain named type between, has no end. */
const LONGEST_CHAIN = 5000;

/** A place in a type. It has no site where the type has no source of its own, as `T[]` has none. */
export interface Place {
  readonly steps: readonly Step[];
  readonly site: ts.Node | undefined;
}

export interface Warning {
  readonly node: ts.Node;
  readonly text: string;
}

export interface Job {
  readonly definition: Definition;
  readonly uses: Map<Job, Place>;
  readonly gaps: Set<string>;
  readonly warnings: Warning[];
  isStricter: boolean;
  fault: (Place & { readonly reason: string; readonly subject?: string | undefined }) | undefined;
}

interface Task extends Job {
  readonly uses: Map<Task, Place>;
  /** Where the type was first met, for want of a site of its own. */
  readonly borrowedSite: ts.Node | undefined;
  readonly chain: number;
  work: ((task: Task) => Expression) | undefined;
}

/** Reads a target, and all that it rests on. */
export type ReadRoot = (target: Target, read: (reader: Reader) => Expression) => Job;

export function rootReader(setting: Setting): ReadRoot {
  const { program, unchecked } = setting;
  const audit = auditor(setting);
  const tasks = new Map<ts.Type, Task>();
  const visited = new Set<Task>();
  const steps: Step[] = [];

  const taskOf = (
    definition: Definition,
    work: Task['work'],
    borrowedSite?: ts.Node,
    chain = 0,
  ): Task => ({
    definition,
    uses: new Map(),
    gaps: new Set(),
    warnings: [],
    isStricter: false,
    fault: undefined,
    borrowedSite,
    chain,
    work,
  });

  const placeIn = ({ borrowedSite }: Task, site: ts.Node): Place => ({
    steps: [...steps],
    site: site === borrowedSite ? undefined : site,
  });

  function taskFor(type: ts.Type, user: Task, usedAt: ts.Node): Task {
    // A built-in's name, such as `Array` or `Partial`, says nothing.
    const home = isFromLibrary(program, nameSymbolOf(type)) ? undefined : declarationOf(type);
    const keys = steps.filter((step) => typeof step === 'string');
    const definition: Definition = {
      name: home?.name?.text,
      hint: declaredKeyOf(type) ?? keys.pop() ?? user.definition.name ?? user.definition.hint,
      body: name('isNever'),
    };
    // The fault of an instantiated generic lies in its arguments, which are written where it is used.
    const own =
      home && !ts.getEffectiveTypeParameterDeclarations(home as ts.ClassDeclaration).length;
    function work(task: Task): Expression {
      const reader = readerAt(task, own ? home : usedAt);
      return documented(reader, describe(reader, type), type, home ? [home] : []);
    }
    return own ? taskOf(definition, work) : taskOf(definition, work, usedAt, user.chain + 1);
  }

  function refer(user: Task, reader: Reader, type: ts.Type): Expression {
    const gap = unchecked.ofType(type);
    if (gap) {
      reader.noteGap(gap);
      return name('isUnknown');
    }
    if (!hasParts(type)) return describe(reader, type);
    const task = tasks.get(type) ?? taskFor(type, user, reader.site);
    tasks.set(type, task);
    if (!user.uses.has(task)) user.uses.set(task, placeIn(user, reader.site));
    return { kind: 'reference', to: task.definition };
  }

  function readerAt(task: Task, site: ts.Node): Reader {
    audit(site);
    const reader: Reader = {
      ...setting,
      site,
      at: (node) => (node && !isInLibrary(program, node) ? readerAt(task, node) : reader),
      read: (type) => refer(task, reader, type),
      describe: (type) => describe(reader, type),
      below(step, read) {
        // After a throw the steps stay, and are the route to the fault.
        steps.push(step);
        const result = read();
        steps.pop();
        return result;
      },
      noteStricter: () => (task.isStricter = true),
      noteGap: (what) => task.gaps.add(what),
      warn: (node, text) => task.warnings.push({ node, text }),
    };
    return reader;
  }

  function perform(task: Task): void {
    const { work } = task;
    if (!work) return;
    task.work = undefined;
    steps.length = 0;
    try {
      task.definition.body = work(task);
    } catch (error) {
      if (!(error instanceof TypeProblem)) throw error;
      task.fault = { ...placeIn(task, error.node), reason: error.reason, subject: error.subject };
    }
  }

  return (target, read) => {
    const definition = { name: target.name, body: name('isNever') };
    const root = taskOf(definition, (task) => read(readerAt(task, target.declaration)));
    const met: Task[] = [];
    // A stack stands in for recursion, so that no chain of types is too long.
    const todo = [root];
    for (let task = todo.pop(); task; task = todo.pop()) {
      if (visited.has(task)) continue;
      if (task.chain > LONGEST_CHAIN) {
        const reason = 'cannot check a generic type that expands without end';
        task.fault = { steps: [], site: undefined, reason };
        // Some of what these use is still unread, and a later root may need it.
        for (const unfinished of met) visited.delete(unfinished);
        break;
      }
      visited.add(task);
      met.push(task);
      perform(task);
      for (const used of task.uses.keys()) todo.push(used);
    }
    return root;
  };
}
