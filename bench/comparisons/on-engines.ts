// For comparisons that run on several engines, with targets that depend on the engine.
import type { EngineName } from '../engines/names.js';
import type { Comparison, Goal } from './comparison.js';

export type Limits = Partial<Record<EngineName, Pick<Goal, 'target'>>>;

export type EngineGoal = (engine: EngineName) => Goal;

export const goal =
  (label: string, figure: Goal['figure'], limits: Limits = {}): EngineGoal =>
  (engine) => ({ label, figure, ...limits[engine] });

export const onEnginesOf =
  (shared: Pick<Comparison, 'suite' | 'unit'>) =>
  (
    engines: readonly EngineName[],
    comparison: Omit<Comparison, 'suite' | 'engine' | 'unit' | 'goals'>,
    goals: readonly EngineGoal[],
  ): Comparison[] =>
    engines.map((engine) => ({
      ...comparison,
      ...shared,
      engine,
      goals: goals.map((goalOn) => goalOn(engine)),
    }));
