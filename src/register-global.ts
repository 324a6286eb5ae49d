import { type } from './as-object.js';
import { installGlobals } from './core/internal/install-globals.js';
import './globals.js';

installGlobals('Narrowly', type);
