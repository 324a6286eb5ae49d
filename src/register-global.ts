import { type } from './as-object.js';
import './globals.js';

function install(name: string, value: unknown): void {
  // A global that exists is never replaced, which also makes a second load harmless.
  if (!(name in globalThis))
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
}

install('Narrowly', type);
for (const [name, value] of Object.entries(type)) {
  if (/^(is[A-Z]|are[A-Z]|assertIs|getTypeOf$)/.test(name)) install(name, value);
}
