import type { Part } from '../../../core/internal/converter-node.js';
import { gateOf, type Meter } from '../../../core/internal/gate.js';
import { withNode, type Check, type Node } from '../../../core/internal/node.js';
import type { SpeedUps } from '../../../core/internal/registered.js';
import { plainCopierOf } from '../../../inspect/internal/copy/closures.js';
import { GIVE_UP } from '../../../inspect/internal/copy/plan.js';
import { stripPlanOf } from '../../../inspect/strip/internal/plan.js';
import { stepOf } from '../steps/step.js';
import { lastingCounter } from './lasting.js';
import { speedUpWith, type Engine } from './speed-up.js';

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
  const partOf = speedUpWith(engine);
  const watched = new WeakMap<Part, { part: Part; isHot: Meter | undefined }>();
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

    converter(plain, value) {
      let watch = watched.get(plain);
      if (!watch) {
        stepOf(plain, 'convert');
        watched.set(plain, (watch = { part: plain, isHot: newMeter() }));
      }
      if (watch.isHot?.(value)) {
        watch.isHot = undefined;
        watch.part = orPlain(plain, () => partOf(plain));
      }
      return watch.part;
    },
  };
}
