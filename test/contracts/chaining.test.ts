import { isInteger } from 'narrowly';
import { checkedObject } from 'narrowly/contracts';
import { expect, test, vi } from 'vitest';

class Client {
  ready = Promise.resolve(this);
  get self() {
    return this;
  }
  async connect() {
    return this;
  }
  open() {
    return this.ready;
  }
  async count() {
    return 1;
  }
  send() {}
}

const checkedClient = (contracts, options) =>
  checkedObject(new Client(), { send: { args: [isInteger] }, ...contracts }, options);

test.each([
  ['an async method', (client) => client.connect()],
  ['a method that returns a promise', (client) => client.open()],
  ['catch', (client) => client.open().catch(() => {})],
  ['finally', (client) => client.open().finally(() => {})],
  ['a promise in a field', (client) => client.ready],
  ['a getter', (client) => client.self],
])('%s gives the view, not the target', async (_, reach) => {
  for (const client of [
    checkedClient(),
    checkedClient({ connect: { resolves: Boolean }, open: { resolves: Boolean } }),
    checkedClient({}, { around: ({ proceed }) => proceed() }),
  ]) {
    const reached = await reach(client);
    expect(reached === client).toBe(true);
    expect(() => reached.send(0.5)).toThrow('Client.send: Expected integer');
  }
});

test('other values and errors come through', async () => {
  expect(await checkedClient().count()).toBe(1);
  const failing = checkedObject({ load: () => Promise.reject(new RangeError('no')) }, {});
  await expect(failing.load()).rejects.toThrow(RangeError);
});

test('a shared promise stays one promise, with its own methods', () => {
  class Task extends Promise {
    #state = 'running';
    state() {
      return this.#state;
    }
  }
  const task = Task.resolve();
  const view = checkedObject({ start: () => task }, {});
  expect(view.start() === view.start()).toBe(true);
  expect([view.start() instanceof Task, view.start().state()]).toEqual([true, 'running']);
});

test('nothing listens to a promise or a thenable until the caller does', () => {
  const promise = Promise.resolve();
  const then = vi.spyOn(promise, 'then');
  const query = { then: vi.fn() };
  const view = checkedObject({ start: () => promise, select: () => query }, {});
  view.start();
  expect(view.select()).toBe(query);
  expect([then.mock.calls, query.then.mock.calls]).toEqual([[], []]);
});
