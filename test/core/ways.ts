import { buildSync } from 'esbuild';

/** The number of calls that count as hot, and how long a register entry wants that to last. */
const THRESHOLDS = { 'HOT = 1e3;': 'HOT = hot;', 'LASTING = 50;': 'LASTING = 0;' };

function withThresholds(source, register) {
  for (const [spelling, ours] of Object.entries(THRESHOLDS).slice(0, register ? 2 : 1)) {
    if (!source.includes(spelling)) throw new Error(`The build no longer has ${spelling}`);
    source = source.replace(spelling, ours);
  }
  return source;
}

/** A `globalThis` that keeps what is registered on it to itself. */
const ownGlobal = () => new Proxy({}, { get: (own, key) => own[key] ?? globalThis[key] });

/**
 * Gives a function that loads the package anew, with nothing registered but `register` and none of
 * the copies of `specialize` taken. Its argument replaces the number of calls that count as hot.
 */
function loaderOf(register) {
  const entries = ['', '/convert', '/compile', '/specialize'];
  const contents = `${register ? `import 'narrowly/${register}/register';` : ''}
    ${entries.map((entry, at) => `import * as entry${at} from 'narrowly${entry}';`).join('')}
    give({ ${entries.map((_, at) => `...entry${at}`)} });`;
  let load;
  return (hot = 1000) => {
    if (!load) {
      const [{ text }] = buildSync({
        stdin: { contents, resolveDir: '.' },
        bundle: true,
        format: 'iife',
        write: false,
      }).outputFiles;
      const body = `'use strict';${withThresholds(text, register)}`;
      load = new Function('hot', 'globalThis', 'give', body);
    }
    let library;
    load(hot, ownGlobal(), (loaded) => (library = loaded));
    return library;
  };
}

const loadPlain = loaderOf();

function wayOf(load, wrapper) {
  return (hot) => {
    const library = load(hot);
    const same = (part) => part;
    return {
      ...library,
      fast: wrapper ? library[wrapper] : same,
      fastConverter: wrapper ? library[`${wrapper}Converter`] : same,
    };
  };
}

/** Each way to run guards and converters: a fresh package, with the two wrappers of that way. */
export const WAYS = {
  plain: wayOf(loadPlain),
  compiled: wayOf(loadPlain, 'compile'),
  specialized: wayOf(loadPlain, 'specialize'),
  'compile/register': wayOf(loaderOf('compile')),
  'specialize/register': wayOf(loaderOf('specialize')),
};
