import type { ContractSettings } from './contract.js';
import { configured, needSettings } from './internal/settings.js';

/**
 * Changes the given settings for every contract that has none of its own, made before or after.
 * `undefined` takes a setting back.
 *
 * @example
 * configureContracts({ enabled: false });
 * checked(Math.abs, { args: [isInteger] })(-0.5); // => 0.5
 * configureContracts({ enabled: undefined });
 */
export function configureContracts(settings: ContractSettings): void {
  needSettings(settings, 'configureContracts');
  Object.assign(configured(), settings);
}
