/**
 * A user's program, less its imports. For each job it notes which code reads a key, after a few
 * calls and after many, and prints the jobs whose code has changed. Its clock gains 10 ms each time that it is read.
 */
export const bodyOf = (calls = 8000): string => `
  let clock = 0;
  Date.now = () => (clock += 10);
  const isUser = n.objectOf({ id: n.isNumber, tags: n.arrayOf(n.isString) });
  const schema = n.toStandardSchema(n.objectOf({ id: n.isNumber }));
  const isStripped = n.objectOf({ id: n.isNumber });
  const toUser = c.toObjectOf({ id: c.toInteger, tags: c.withDefault(n.areStrings, []) });
  const adapter = c.toStandardConverter(c.toObjectOf({ id: n.isNumber }));
  const jobs = {
    guard: (value) => isUser(value),
    schema: (value) => schema['~standard'].validate(value).value.id,
    strip: (value) => n.strip(value, isStripped),
    convert: (value) => c.convert(value, toUser),
    adapter: (value) => adapter['~standard'].validate(value),
  };
  function readerOf(job) {
    let reader;
    job({ get id() { reader ??= Error().stack.split('\\n')[2]; return 1; }, tags: [] });
    return reader;
  }
  const changed = Object.entries(jobs).flatMap(([name, job]) => {
    const value = { id: 1, tags: ['a'], extra: true };
    // A plain object guard changes its way of reading once, early on.
    for (let call = 0; call < 100; call++) job(value);
    const [cold, first] = [readerOf(job), JSON.stringify(job(value))];
    for (let call = 0; call < ${calls}; call++) job(value);
    if (JSON.stringify(job(value)) !== first) throw Error(name + ' changed its result');
    return readerOf(job) === cold ? [] : [name + (readerOf(job).includes('eval at') ? ' compiled' : '')];
  });
  console.log(JSON.stringify(changed));`;

export const IMPORTS = `import * as n from 'narrowly'; import * as c from 'narrowly/convert';`;
export const REQUIRES = `const n = require('narrowly'), c = require('narrowly/convert');`;

const JOBS = ['guard', 'schema', 'strip', 'convert', 'adapter'];

/** What the program prints when an entry has done its work. */
export const SPED_UP = { compile: JOBS.map((job) => `${job} compiled`), specialize: JOBS };
