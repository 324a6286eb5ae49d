import { installGlobals } from '../../core/internal/install-globals.js';
import { type } from './as-object.js';
import './globals.js';

installGlobals('type', type);
