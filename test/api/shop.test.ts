import { ok } from '../support/client.js';
import { addProduct, sell } from '../support/shop.js';
import { openStudio } from '../support/studio.js';

describe('the desk', () => {
  it('sells a pack for cash, and refunds it', async () => {
    const { admin, ana } = await openStudio();
    const order = await sell(admin, ana, await addProduct(admin, { taxRate: 19 }));
    expect(order).toMatchObject({ status: 'paid', total: 12_000, tax: 1916, receiptNumber: 'R-000001' });

    const refund = await ok(admin.post(`/orders/${order.uuid}/refunds`, {}));

    expect(refund).toMatchObject({ amount: 12_000, credits: 10, creditNoteNumber: 'C-000001' });
    expect((await ok(ana.get(`/users/${ana.uuid}/credits`))).balance).toBe(5);
  });
});
