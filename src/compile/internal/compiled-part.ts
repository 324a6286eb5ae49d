import type { Part } from '../../core/internal/converter-node.js';
import { speedUpWith } from '../../convert/internal/faster/speed-up.js';
import { stepOf } from '../../convert/internal/steps/step.js';
import { compiledCopierOf, compiledGuardOf } from './compiled-copier.js';

export const compiledPartOf: (part: Part) => Part = /* @__PURE__ */ speedUpWith(
  {
    guardOf: compiledGuardOf,
    copierOf: compiledCopierOf,
  },
  stepOf,
);
