// Requests are converted on the way in, and responses are encoded on the way out.
import { Hono } from 'hono';
import { describeRoute, openAPIRouteHandler, resolver, validator } from 'hono-openapi';
import { encode, toInteger, toObjectOf, toStandardJsonConverter } from 'narrowly/convert';
import { toDraft, toOrder, type Order } from './order.js';

const orders = new Map<number, Order>();

const ORDER_RESPONSE = {
  description: 'The order',
  content: {
    'application/json': {
      // The output side requires the keys that have defaults, as a response always has them.
      schema: resolver(toStandardJsonConverter(toOrder), { options: { io: 'output' } }),
    },
  },
};

export const app = new Hono()
  .post(
    '/orders',
    describeRoute({ responses: { 201: ORDER_RESPONSE } }),
    validator('json', toStandardJsonConverter(toDraft)),
    (context) => {
      const draft = context.req.valid('json');
      const cents = draft.lines.reduce(
        (sum, line) => sum + line.price.cents * BigInt(line.quantity),
        0n,
      );
      const order: Order = {
        ...draft,
        id: orders.size + 1,
        total: { cents, currency: 'EUR' },
        placedAt: new Date(),
      };
      orders.set(order.id, order);
      return context.json(encode(order, toOrder), 201);
    },
  )
  .get(
    '/orders/:id',
    describeRoute({ responses: { 200: ORDER_RESPONSE, 404: { description: 'No such order' } } }),
    validator('param', toStandardJsonConverter(toObjectOf({ id: toInteger }))),
    (context) => {
      const order = orders.get(context.req.valid('param').id);
      return order ? context.json(encode(order, toOrder), 200) : context.body(null, 404);
    },
  );

app.get(
  '/openapi.json',
  openAPIRouteHandler(app, { documentation: { info: { title: 'Orders', version: '1' } } }),
);
