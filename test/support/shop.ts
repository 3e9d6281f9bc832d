import { type Client, ok } from './client.js';

export const TEN_PACK = { kind: 'pack', name: '10 classes', price: 12_000, credits: 10 };

export async function addProduct(admin: Client, details = {}): Promise<string> {
  return (await ok(admin.post('/products', { ...TEN_PACK, ...details }))).uuid;
}

/** Paid at once, in cash unless `details` say otherwise. Gives the order. */
export function sell(staff: Client, buyer: Client, productUuid: string, details = {}) {
  return ok(staff.post('/orders', { productUuid, userUuid: buyer.uuid, method: 'cash', ...details }));
}
