export const ENGINE_NAMES = ['Node', 'Bun', 'Chromium', 'Firefox'] as const;
export type EngineName = (typeof ENGINE_NAMES)[number];
