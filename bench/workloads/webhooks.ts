import events from '@octokit/webhooks-examples' with { type: 'json' };
import type { Workload } from './workload.js';

interface Event<Payload> {
  readonly name: string;
  readonly actions: string[];
  readonly examples: Payload[];
}

// The package's types describe an ES module, though it is one JSON file.
export const eventOf = <Payload>(name: string): Event<Payload> =>
  (events as unknown as Event<Payload>[]).find((event) => event.name === name)!;

const { examples, actions } = eventOf('pull_request');

/** GitHub's example payloads for pull requests, and the part of them that a review bot reads. */
export const WEBHOOKS: Workload = {
  schema: (k) => {
    const user = k.object({
      login: k.string,
      id: k.number,
      type: k.literal('User', 'Bot', 'Organization'),
    });
    const branch = k.object({ ref: k.string, sha: k.string });
    return k.object({
      action: k.literal(...actions),
      number: k.number,
      pull_request: k.object({
        html_url: k.string,
        state: k.literal('open', 'closed'),
        title: k.string,
        user,
        body: k.nullable(k.string),
        merged_at: k.nullable(k.string),
        labels: k.array(k.object({ name: k.string, color: k.string })),
        head: branch,
        base: branch,
        draft: k.boolean,
      }),
      repository: k.object({ id: k.number, full_name: k.string, private: k.boolean, owner: user }),
      'installation?': k.object({ id: k.number }),
      sender: user,
    });
  },
  make: (_, index = 0) => examples[index % examples.length],
  passes: true,
};
