import type { Comparison } from './comparison.js';
import { FEATURES } from './comparisons/features.js';
import { SHAPES } from './comparisons/shapes.js';

export const COMPARISONS: readonly Comparison[] = [...SHAPES, ...FEATURES];
