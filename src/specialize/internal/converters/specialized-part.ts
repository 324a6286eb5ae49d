import { speedUpWith } from '../../../convert/internal/faster/speed-up.js';
import { stepOf } from '../../../convert/internal/steps/step.js';
import type { Guard } from '../../../core/guard.js';
import type { Part } from '../../../core/internal/converter-node.js';
import { specialize } from '../../specialize.js';
import { copierWhenHot } from './stamped-copier.js';

export const specializedPartOf: (part: Part) => Part = /* @__PURE__ */ speedUpWith(
  {
    guardOf: (guard) => specialize(guard as Guard<unknown>),
    copierOf: copierWhenHot,
  },
  stepOf,
);
