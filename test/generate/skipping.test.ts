import { describe, expect, test } from 'vitest';
import { tsc } from '../support/compilers.js';
import { tsconfig } from '../support/workspace.js';
import { projectOf } from './project.js';

const LIBRARY = {
  'node_modules/jobs/package.json': '{ "types": "index.d.ts" }',
  'node_modules/jobs/index.d.ts': `export interface Job { id: number; result: Promise<string> }
    export interface Task { id: number; done: Promise<string> }
    export type Either = Promise<1> | Promise<2>;
    export interface Broken extends Gone { id: number }
    export declare namespace Api { type Handle = Task }`,
};

/** What the command printed, without its lines of progress. */
const said = ({ stderr }) =>
  stderr.split('\n').filter((line) => line && !/^\w.*\.\.\.$/.test(line));

describe('under --all', () => {
  test('a type that cannot be checked is skipped and named, with what rests on it', async () => {
    const project = projectOf({
      ...LIBRARY,
      'a.ts': `import type { Job } from 'jobs';
        export type Exact<T> = { [K in keyof T]: T[K] };
        export interface Queue { name: string; jobs: Job[] }
        export type Plan = { 'by-day': Record<string, [1, Queue]> };
        export type Args = Exact<{ id: number }>;
        export type Lost = Missing;
        export type First = { lost: Lost };
        export type Second = { lost: Lost[] };
        export type Endless<T> = { user: User; deeper: Endless<T[]> };
        export interface User { tags: { name: string }[] }
        export type { Nothing } from './nowhere.js';
        export namespace Api { export type User = 1 }
        export type ApiUser = 2;`,
    });
    const result = project.attempt('a.ts', '--all');
    expect([result.status, ...said(result)]).toEqual([
      0,
      expect.stringMatching(/^Warning: a.ts:2: cannot check Exact<T>: it depends on a type param/),
      '  Skipped Exact',
      expect.stringMatching(
        /^Warning: node_modules.jobs.index.d.ts:1: cannot check Promise<string>/,
      ),
      '  Skipped Queue, through Queue.jobs[number].result',
      '  Skipped Plan, through Plan["by-day"][string][1].jobs[number].result',
      '  To accept any value there, mark it @unchecked or pass --unchecked Job.result',
      'Warning: a.ts:6: cannot resolve the type Missing',
      '  Skipped Lost',
      '  Skipped First, through First.lost',
      '  Skipped Second, through Second.lost',
      '  To accept any value there, mark it @unchecked or pass --unchecked Lost',
      'Warning: a.ts:9: cannot check a generic type that expands without end',
      expect.stringMatching(/^ {2}Skipped Endless, through Endless(\.deeper){30}\.\.\.$/),
      '  To accept any value there, mark it @unchecked or pass --unchecked Endless.deeper',
      'Warning: a.ts:11: cannot resolve the export Nothing',
      '  Skipped Nothing',
    ]);
    const guards = await project.load('a.guard.ts');
    expect(
      Object.keys(guards)
        .filter((name) => name.startsWith('is'))
        .sort(),
    ).toEqual(['isApiUser', 'isApi_User', 'isArgs', 'isUser']);
    expect([{ tags: [{ name: '' }] }, { tags: [{}] }].map(guards.isUser)).toEqual([true, false]);
  });

  test('a marked type is still an error, at its own line', () => {
    const project = projectOf({
      'a.ts': `export type Other = { early: Promise<1>[] };
        /** @guard */ export type Wanted = { late: Promise<1>[] };`,
    });
    const result = project.attempt('a.ts', '--all');
    expect([result.status, project.has('a.guard.ts'), ...said(result)]).toEqual([
      1,
      false,
      expect.stringMatching(/^a.ts:2: cannot check Promise<1>/),
      '  Needed by Wanted, through Wanted.late[number]',
      '  To accept any value there, mark it @unchecked or pass --unchecked Wanted.late',
    ]);
  });
});

test('--unchecked takes a type or a member, and the guard says what it leaves out', async () => {
  const project = projectOf({
    ...LIBRARY,
    'a.ts': `import type { Api, Broken, Either, Job } from 'jobs';
      /** @unchecked */ interface Mine { later: Promise<1> }
      export type ByMember = { job: Job };
      export type ByType = { list: Api.Handle[]; either?: Either | null; broken: Broken[] };
      export interface ByTag extends Mine { mine: Mine[]; id: number }
      export type Sound = { result: string };
      export type { Either };`,
  });
  const names = ['Job.result', 'Api.Handle', 'Either', 'Broken', 'result'];
  const flags = names.flatMap((name) => ['--unchecked', name]);
  const result = project.attempt('a.ts', '--all', ...flags);
  expect([result.status, ...said(result)]).toEqual([
    0,
    'Warning: Either is unchecked, so it gets no guard',
    'Warning: --unchecked result matches no type or member that was read',
  ]);
  const { isByMember, isByType, isByTag, isSound } = await project.load('a.guard.ts');
  expect([
    [{ job: { id: 1, result: 1 } }, { job: { id: '', result: 1 } }].map(isByMember),
    [
      { list: [1], either: 1, broken: [1] },
      { list: 1, broken: [] },
    ].map(isByType),
    [
      { later: 1, mine: [1], id: 1 },
      { later: 1, mine: [], id: '' },
    ].map(isByTag),
    [{ result: '' }, { result: 1 }].map(isSound),
  ]).toEqual(Array(4).fill([true, false]));
  expect(project.read('a.guard.ts').match(/Does not check.*\n.*?:/g)).toEqual([
    'Does not check: Job.result. */\nexport const isByMember:',
    'Does not check: Api.Handle, Broken, Either. */\nexport const isByType:',
    'Does not check: Mine. */\nexport const isByTag:',
  ]);
  expect(tsc('typescript-7', '-p', project.home)).toBe('');
});

test('a member that comes from the platform has a way out too', async () => {
  const project = projectOf({
    'tsconfig.json': tsconfig(),
    'a.ts': '/** @guard */ export interface Reply extends Response { data: string }',
  });
  expect(said(project.attempt('a.ts')).slice(1)).toEqual([
    '  Needed by Reply, through Reply.body',
    '  To accept any value there, pass --unchecked ReadableStream',
  ]);
  project.generate('a.ts', '--unchecked', 'ReadableStream');
  const { isReply } = await project.load('a.guard.ts');
  const replies = ['', 1].map((data) => Object.assign(new Response(''), { data }));
  expect(replies.map(isReply)).toEqual([true, false]);
});
