/** The names that become globals of their own. */
export const GLOBAL_NAME = /^(is[A-Z]|are[A-Z]|assertIs|getTypeOf$)/;

function install(name: string, value: unknown): void {
  // A global that exists is never replaced, which also makes a second load harmless.
  if (!(name in globalThis))
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
}

/** Installs an object of functions under a name, and each predicate in it under its own. */
export function installGlobals(name: string, all: object): void {
  install(name, all);
  for (const [key, value] of Object.entries(all)) if (GLOBAL_NAME.test(key)) install(key, value);
}
