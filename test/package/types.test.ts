import { frameworkCheck, typeChecks } from '../support/type-checks.js';

typeChecks('typescript-7');
frameworkCheck('typescript-7');
