import assert from 'node:assert/strict';
import Stripe from 'stripe';
import { isStripe, isStripeDecimal, isStripeDeletedCustomer } from './guards.js';

assert.deepEqual([new Stripe('any'), {}].map(isStripe), [true, false]);
assert.deepEqual([Stripe.Decimal.zero, '0'].map(isStripeDecimal), [true, false]);
const deleted = { id: 'cus_1', object: 'customer', deleted: true };
assert.deepEqual([deleted, { ...deleted, deleted: 1 }].map(isStripeDeletedCustomer), [true, false]);
