import * as functions from './functions.js';

/** Every function of this entry on one frozen object. It cannot be tree-shaken. */
export const type: typeof functions = /* @__PURE__ */ Object.freeze({ ...functions });
