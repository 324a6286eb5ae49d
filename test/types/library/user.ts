// A user of that library, who has only its declarations.
import 'narrowly/filter';
import { typeOf } from '../exact.js';
import * as library from './guards.js';

declare const roles: ('admin' | null)[];
declare const jobs: ({ status: 'done'; at: Date } | { status: 'open' })[];

typeOf(roles.filter(library.isString)).is<'admin'[]>();
typeOf(jobs.filter(library.isDone)[0]!.at).is<Date>();
typeOf(jobs.filter(library.table.object)).is<typeof jobs>();
typeOf(library.texts<number>([1, 'a'])).is<string[]>();
typeOf(library.listOf(library.isString)).is<import('narrowly').ArrayGuard<string>>();
typeOf(library.rest(jobs[0]!).status).is<'done' | 'open'>();
