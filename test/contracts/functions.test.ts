import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import * as n from 'narrowly';
import { isNumber, isString, optional } from 'narrowly';
import { checked, checkedObject, configureContracts } from 'narrowly/contracts';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { thrownBy } from '../support/helpers.js';

afterEach(() => {
  configureContracts({ enabled: undefined, onFailure: undefined });
  vi.unstubAllEnvs();
});

const list = (...args) => args;

describe('checked', () => {
  test('keeps the name, the length, the properties and this', () => {
    function add(a, b) {
      return this.base + a + b;
    }
    add.version = 2;
    const safe = checked(add, { args: [isNumber, isNumber], returns: isNumber });
    expect([safe.name, safe.length, safe.version, safe.call({ base: 1 }, 2, 3)]).toEqual([
      'add',
      2,
      2,
      6,
    ]);
  });

  test('names the function, each bad argument and the path, and does not make the call', () => {
    const save = vi.fn();
    const safe = checked(save, {
      name: 'save',
      args: [n.objectOf({ tags: n.areStrings }), isNumber],
    });
    const error = thrownBy(() => safe({ tags: ['a', 1] }));
    expect(n.isGuardError(error)).toBe(true);
    expect(error.message).toBe('save: Expected string at arguments[0].tags[1], got number');
    expect(error.issues.map(({ path }) => path)).toEqual([[0, 'tags', 1], [1]]);
    expect(save).not.toHaveBeenCalled();
  });

  test('optional, rest and surplus arguments', () => {
    const args = [isString, optional(isNumber)];
    expect(checked(list, { args })('a')).toEqual(['a']);
    expect(checked(list, { args })('a', undefined, true)).toEqual(['a', undefined, true]);
    expect(checked(list, { args: [n.exactOptional(isString)] })()).toEqual([]);
    expect(() => checked(list, { args })('a', 'b')).toThrow('arguments[1]');
    expect(() => checked(list, { args, rest: isString })('a', 1, 'b', 2)).toThrow(
      'list: Expected string at arguments[3]',
    );
    expect(() => checked(list, { args, exactArgs: true })('a', 1, undefined)).toThrow(
      'Expected nothing at arguments[2]',
    );
  });

  test('results, and the values of promises', async () => {
    expect(() => checked(list, { returns: n.areStrings })(1)).toThrow(
      'list: Expected string at result[0], got number',
    );
    const echo = async (value) => value;
    const safe = checked(echo, { args: [n.isNotNull], resolves: isString });
    expect(await safe('a')).toBe('a');
    await expect(safe(1)).rejects.toThrow('echo: Expected string at result');
    await expect(safe(null)).rejects.toThrow('arguments[0]');
    await expect(checked(echo, { args: [isString] })(1)).rejects.toThrow('arguments[0]');
    await expect(safe(Promise.reject(Error('own')))).rejects.toThrow('own');
  });

  test.each([
    [{ args: [undefined] }, 'checked args[0] needs a guard'],
    [{ returns: undefined }, 'checked returns needs a guard'],
    [{ return: isString }, 'return is not one'],
    [{ rest: isString, exactArgs: true }, 'not both'],
    [{ enabled: 'false' }, 'a boolean as enabled'],
    [{ onFailure: 'log' }, 'a function as onFailure'],
    [undefined, 'needs a contract'],
  ])('misuse %#', (contract, message) => expect(() => checked(list, contract)).toThrow(message));
});

describe('settings', () => {
  const make = (settings) => checked(list, { args: [isString], ...settings });
  const isOn = (safe) => {
    try {
      return !safe(1);
    } catch (error) {
      if (!n.isGuardError(error)) throw error;
      return true;
    }
  };

  test('the contract comes first, then the configuration, then the environment', () => {
    vi.stubEnv('NARROWLY_CONTRACTS', 'off');
    const all = [make(), make({ enabled: true }), make({ enabled: false })];
    expect(all.map(isOn)).toEqual([false, true, false]);
    configureContracts({ enabled: true });
    expect(all.map(isOn)).toEqual([true, true, false]);
    createRequire(import.meta.url)('narrowly/contracts').configureContracts({ enabled: false });
    expect(all.map(isOn)).toEqual([false, true, false]);
  });

  test('the words of the environment variable', () => {
    const under = (text) => (vi.stubEnv('NARROWLY_CONTRACTS', text), isOn(make()));
    expect(['ON', 'True', 'yes', '1', '', undefined].map(under)).not.toContain(false);
    expect(['Off', 'FALSE', 'no', '0'].map(under)).not.toContain(true);
    expect(() => under('maybe')).toThrow(/^NARROWLY_CONTRACTS must be .* got "maybe"$/);
  });

  test('after onFailure the call goes on', () => {
    const [log, own] = [vi.fn(), vi.fn()];
    configureContracts({ onFailure: log });
    expect([make({ returns: isString })(1), make({ onFailure: own })(2)]).toEqual([[1], [2]]);
    expect([log.mock.calls.length, own.mock.calls[0][0].issues[0].path]).toEqual([2, [0]]);
    expect(isOn(make({ onFailure: 'throw' }))).toBe(true);
  });

  test('where there is no process, contracts are on', () => {
    const script = `const { checked } = require('narrowly/contracts'); const { isString } = require('narrowly');
      const { log } = console; delete globalThis.process;
      checked(() => {}, { args: [isString], onFailure: ({ message }) => log(message) })(1);`;
    const env = { NARROWLY_CONTRACTS: 'off' };
    expect(execFileSync(process.execPath, ['-e', script], { env, encoding: 'utf8' })).toContain(
      'anonymous function: Expected',
    );
  });
});

describe('checkedObject', () => {
  class Counter {
    #count = 0;
    label = 'a';
    get count() {
      return this.#count;
    }
    set count(count) {
      this.#count = count;
    }
    add(step) {
      this.#count += step;
      return this;
    }
    read() {
      return this.#count;
    }
    async load(id) {
      return id;
    }
  }
  const contracts = {
    add: { args: [isNumber] },
    read: { returns: isNumber },
    load: { args: [isString] },
  };

  test('checks calls, and leaves the target as it was', async () => {
    const target = new Counter();
    const view = checkedObject(target, contracts);
    view.count = 1;
    const { add } = view;
    expect([add(2).read(), target.count, view.add === add, add.name, add.length]).toEqual([
      3,
      3,
      true,
      'add',
      1,
    ]);
    expect([view instanceof Counter, view.constructor, { ...view }]).toEqual([
      true,
      Counter,
      { label: 'a' },
    ]);
    expect(() => view.add(1).add('1')).toThrow('Counter.add: Expected number at arguments[0]');
    await expect(view.load(1)).rejects.toThrow('Counter.load');
    expect([target.add, target.add('!').read()]).toEqual([Counter.prototype.add, '4!']);
  });

  test('works on a frozen object and on an array, and follows a replaced method', () => {
    const frozen = checkedObject(Object.freeze({ list }), { list: { rest: isString } });
    expect(() => ({ ...frozen }).list(1)).toThrow('list: Expected string');
    const array = checkedObject(['a'], { push: { rest: isString } });
    expect([array.push('b'), JSON.stringify(array), Object.keys(array)]).toEqual([
      2,
      '["a","b"]',
      ['0', '1'],
    ]);
    const view = checkedObject({ read: () => 1 }, { read: contracts.read });
    view.read = () => 'a';
    expect(() => view.read()).toThrow('at result');
  });

  test('around records, changes, redirects and skips, within the contract', () => {
    const calls = [];
    const around = ({ method, args, proceed }) => {
      calls.push(method);
      if (method === 'add') return args[0] ? proceed([args[0] * 10]) : 'skipped';
      return method === 'read' && calls.length > 3 ? 'mocked' : proceed();
    };
    const view = checkedObject(new Counter(), { read: contracts.read }, { around });
    expect([view.add(1).read(), view.add(0)]).toEqual([10, 'skipped']);
    expect(() => view.read()).toThrow('Expected number at result');
    expect(calls).toEqual(['add', 'read', 'add', 'read']);
    expect(checkedObject({}, contracts, { around: () => 'a', enabled: false }).read()).toBe('a');
  });

  test('a contract for no method is refused', () => {
    expect(() => checkedObject(new Counter(), { label: {} })).toThrow('label is not one');
  });
});
