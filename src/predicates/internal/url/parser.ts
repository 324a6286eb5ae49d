import { parsesAsUrl as parsesAnywhere } from './portable.js';

/**
 * The `browser` field of package.json puts `platform.ts` in this module's place, which leaves the
 * grammar out. Metro reads that field too, so `react-native` overrides it. It is no re-export, as
 * the build would skip one.
 */
export const parsesAsUrl: (text: string) => boolean = parsesAnywhere;
