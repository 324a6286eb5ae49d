import { CHECKS } from './checks.js';
import type { Comparison } from './comparison.js';
import { COPIES } from './copies.js';
import { ENCODE } from './encode.js';
import { FEATURES } from './features.js';
import { REFUSALS } from './refusals.js';
import { STANDALONE } from './standalone.js';

export const COMPARISONS: readonly Comparison[] = [
  ...CHECKS,
  ...STANDALONE,
  ...COPIES,
  ...ENCODE,
  ...REFUSALS,
  ...FEATURES,
];
