import { testAgreement } from './agreement.js';

testAgreement(300);
