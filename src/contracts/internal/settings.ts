import { booleanOf } from '../../convert/internal/text/boolean-of.js';
import { GuardError } from '../../core/guard-error.js';
import { need } from '../../core/internal/misuse.js';
import type { Issue } from '../../core/issue.js';
import { globalNamed } from '../../predicates/internal/built-in.js';
import type { ContractSettings } from '../contract.js';

const VARIABLE = 'NARROWLY_CONTRACTS';

type Configured = { -readonly [K in keyof ContractSettings]: ContractSettings[K] };

/** The program's settings. They live on the global object, so that ESM and CommonJS share them. */
export const configured = (): Configured =>
  ((globalThis as Record<symbol, Configured>)[Symbol.for('narrowly.contracts')] ??= {
    enabled: undefined,
    onFailure: undefined,
  });

export function needSettings({ enabled, onFailure }: ContractSettings, where: string): void {
  need(
    enabled === undefined || typeof enabled === 'boolean',
    where,
    `a boolean as enabled, got ${typeof enabled}`,
  );
  need(
    onFailure === undefined || onFailure === 'throw' || typeof onFailure === 'function',
    where,
    "'throw' or a function as onFailure",
  );
}

function isEnabledByEnvironment(): boolean {
  let text: string | undefined;
  try {
    text = globalNamed<{ env?: Record<string, string> }>('process')?.env?.[VARIABLE];
  } catch {
    // Deno throws when it may not read the environment.
  }
  const answer = !text || booleanOf(text);
  if (answer !== undefined) return answer;
  throw TypeError(
    `${VARIABLE} must be on/off, true/false, yes/no or 1/0, got ${JSON.stringify(text)}`,
  );
}

/** The settings of one contract, looked up at each call, since decorators run before a program can configure anything. */
interface Policy {
  readonly isOn: () => boolean;
  /** Throws, or tells the handler and returns. */
  readonly fail: (name: string, issues: readonly Issue[]) => void;
}

export function policyOf(settings: ContractSettings, where: string): Policy {
  needSettings(settings, where);
  const { enabled, onFailure } = settings;
  const shared = configured();
  let byEnvironment: boolean | undefined;
  return {
    // The variable is read at the first call, when a `.env` file has had time to load.
    isOn: () => enabled ?? shared.enabled ?? (byEnvironment ??= isEnabledByEnvironment()),
    fail(name, issues) {
      const error = new GuardError(
        issues.map((issue) => ({ ...issue, message: `${name}: ${issue.message}` })),
      );
      const handler = onFailure ?? shared.onFailure;
      if (typeof handler !== 'function') throw error;
      handler(error);
    },
  };
}
