import * as root from './index.js';

/** Every root function on one frozen object. It cannot be tree-shaken. */
export const type: typeof root = /* @__PURE__ */ Object.freeze({ ...root });
