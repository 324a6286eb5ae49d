// Places an order and reads it back: npx tsx examples/orders/main.ts
import { orderClient } from './client.js';
import { app } from './server.js';

// Requests go straight to the app. For a port, hand `app.fetch` to a server such as Bun's or Deno's.
const client = orderClient('http://localhost', { fetch: app.request });

const { id } = await client.place({
  customer: 'ada@example.org',
  lines: [{ sku: 'tea', quantity: 3, price: { cents: 450n, currency: 'EUR' } }],
  deliverBy: new Date('2031-01-15T12:00:00Z'),
});
console.dir(await client.find(id), { depth: null });
