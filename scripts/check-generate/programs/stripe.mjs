import assert from 'node:assert/strict';
import { assertIs } from 'narrowly';
import Stripe from 'stripe';
import { isEvent, isNewSession, isTier } from './guards.js';

// The package ships no data, so this event is written here and read by the package itself.
const customer = {
  id: 'cus_1',
  object: 'customer',
  balance: 0,
  created: 1,
  default_source: null,
  description: null,
  email: 'ops@example.org',
  invoice_settings: {
    custom_fields: null,
    default_payment_method: null,
    footer: null,
    rendering_options: null,
  },
  livemode: false,
  metadata: {},
  shipping: null,
};
const payload = JSON.stringify({
  id: 'evt_1',
  object: 'event',
  type: 'customer.created',
  api_version: null,
  created: 1,
  data: { object: customer },
  livemode: false,
  pending_webhooks: 0,
  request: null,
});
const secret = 'any';
const header = Stripe.webhooks.generateTestHeaderString({ payload, secret });
const event = Stripe.webhooks.constructEvent(payload, header, secret);
assertIs(event, isEvent);
assert.equal(isEvent({ ...event, type: 'charge.failed' }), false);
assert.equal(isEvent({ ...event, data: { object: { ...customer, balance: '0' } } }), false);

const tier = (amount) => ({
  flat_amount: null,
  flat_amount_decimal: null,
  unit_amount: null,
  unit_amount_decimal: amount,
  up_to: 1,
});
assert.deepEqual([Stripe.Decimal.from('1.5'), {}].map(tier).map(isTier), [true, false]);
assertIs({ mode: 'payment', line_items: [{ price: 'price_1', quantity: 1 }] }, isNewSession);
