// The client goes the other way: it encodes what it sends, and converts what it gets.
import { hc, type ClientRequestOptions } from 'hono/client';
import { convert, encode } from 'narrowly/convert';
import { toDraft, toOrder, type Draft, type Order } from './order.js';
import type { app } from './server.js';

export interface OrderClient {
  place(draft: Draft): Promise<Order>;
  find(id: number): Promise<Order | undefined>;
}

async function orderIn(response: Response): Promise<Order> {
  if (!response.ok)
    throw new Error(`The server answered ${response.status}: ${await response.text()}`);
  return convert(await response.json(), toOrder);
}

export function orderClient(url: string, options?: ClientRequestOptions): OrderClient {
  const { orders } = hc<typeof app>(url, options);
  return {
    place: async (draft) => orderIn(await orders.$post({ json: encode(draft, toDraft) })),
    async find(id) {
      const response = await orders[':id'].$get({ param: { id: String(id) } });
      return response.status === 404 ? undefined : orderIn(response);
    },
  };
}
