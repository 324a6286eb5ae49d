import { speedUpWith, type Engine } from '../../convert/internal/faster/speed-up.js';
import type { StepOf } from '../../convert/internal/steps/step.js';
import type { Part } from '../../core/internal/converter-node.js';
import { gateOf, type Meter } from '../../core/internal/gate.js';
import { withNode, type Check, type Node } from '../../core/internal/node.js';
import type { SpeedUps } from '../../core/internal/registered.js';
import { remembered } from '../../core/internal/remembered.js';
import { plainCopierOf } from '../../inspect/internal/copy/closures.js';
import { GIVE_UP } from '../../inspect/internal/copy/plan.js';
import { stripPlanOf } from '../../inspect/strip/internal/plan.js';
import { lastingCounter } from './lasting.js';

/** These only hand a value on to a part, which has a gate of its own. */
const WRAPPERS: readonly Node['kind'][] = [
  'note',
  'opaque',
  'not',
  'optional',
  'nullable',
  'nonNullable',
];

/** Nobody asked for this work, so its failure, as on a guard too deep for the stack, must not show. */
function orPlain<T>(plain: T, speedUp: () => T): T {
  try {
    return speedUp();
  } catch {
    return plain;
  }
}

/** What a register entry installs: each guard, `strip` and converter goes to the engine once hot. */
export function whenHotWith(engine: Engine, mostRounds: number): SpeedUps {
  const newMeter = (): Meter => lastingCounter(mostRounds);
  let faster: ((part: Part) => Part) | undefined;
  const meters = new WeakMap<Part, Meter>();
  return {
    wrap(plain, node) {
      if (WRAPPERS.includes(node.kind)) return plain;
      node.ungated = withNode<Check>(plain, node);
      const gate = gateOf(plain, () => orPlain(plain, () => engine.guardOf(plain)), newMeter());
      return (value) => gate.run(value);
    },

    strip(guard) {
      const plan = stripPlanOf(guard) ?? GIVE_UP;
      const plain = plainCopierOf(plan);
      const gate = gateOf(plain, () => orPlain(plain, () => engine.copierOf(plan)), newMeter());
      return (value) => gate.run(value);
    },

    count(converter, value, stepOf?: StepOf) {
      const isHot = remembered(meters, converter, newMeter);
      if (!stepOf || !isHot(value)) return;
      meters.set(converter, () => false);
      const speedUp = (faster ??= speedUpWith(engine, stepOf));
      // It becomes the faster one, so that later conversions do not come here. A frozen one cannot.
      for (const [key, field] of Object.entries(orPlain(converter, () => speedUp(converter))))
        Reflect.set(converter, key, field);
    },
  };
}
