import { testExamplesOn } from '../support/run-examples.js';

testExamplesOn('typescript');
