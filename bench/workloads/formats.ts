import * as texts from './texts.js';
import { eventOf } from './webhooks.js';
import type { Workload } from './workload.js';

interface CheckSuiteEvent {
  readonly check_suite: { readonly head_commit: { readonly author: { readonly email: string } } };
}

// A bot's address has brackets in it, which no library takes for an email.
const examples = eventOf<CheckSuiteEvent>('check_suite').examples.filter(
  ({ check_suite }) => !check_suite.head_commit.author.email.includes('['),
);

/** Schemas whose time goes to formats and rules. */
export const WITH_FORMATS: Record<string, Workload> = {
  'six fields': {
    schema: (k) =>
      k.object({
        id: k.format('uuid'),
        email: k.format('email'),
        name: k.text(2, 50),
        age: k.integer,
        website: k.format('uri'),
        createdAt: k.format('date-time'),
      }),
    make: (r) => ({
      id: texts.uuid(r),
      email: texts.email(r),
      name: r.text(),
      age: 18 + r.int(70),
      website: texts.url(r),
      createdAt: texts.dateTime(r),
    }),
    passes: true,
  },
  // GitHub's example payloads, and the part of them that a build dashboard reads.
  'check suites': {
    schema: (k) => {
      const person = k.object({ name: k.text(1, 100), email: k.format('email') });
      const account = k.object({
        login: k.text(1, 39),
        id: k.integer,
        avatar_url: k.format('uri'),
      });
      return k.object({
        action: k.literal('completed', 'requested', 'rerequested'),
        check_suite: k.object({
          id: k.integer,
          head_sha: k.text(40, 40),
          conclusion: k.nullable(k.string),
          url: k.format('uri'),
          pull_requests: k.array(k.object({ url: k.format('uri'), number: k.integer })),
          created_at: k.format('date-time'),
          updated_at: k.format('date-time'),
          head_commit: k.object({
            message: k.string,
            timestamp: k.format('date-time'),
            author: person,
            committer: person,
          }),
        }),
        repository: k.object({ id: k.integer, full_name: k.string, html_url: k.format('uri') }),
        sender: account,
      });
    },
    make: (_, index = 0) => examples[index % examples.length],
    passes: true,
  },
};
