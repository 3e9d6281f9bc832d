import { ok } from '../support/client.js';
import { openStripeStudio } from '../support/stripe-studio.js';

it('pays and refunds', async () => {
  const { studio, stripe, ana, admin, order } = await openStripeStudio();
  const placed = await ok(order(ana));
  expect(await (await fetch(placed.checkoutUrl)).text()).toContain('<button>Pay');
  expect((await fetch(placed.checkoutUrl, { method: 'POST', redirect: 'manual' })).status).toBe(303);
  expect(await stripe.deliver(ana.url)).toEqual([200, 200, 200, 200]);
  expect(await ana.balance()).toBe(15);
  await ok(admin.post(`/orders/${placed.uuid}/refunds`, {}));
  await studio.work();
  expect(stripe.totals()).toEqual({ gross: 12_000, refunded: 12_000, net: 0 });
  expect(studio.logLines.filter(({ level }) => level !== 'info')).toEqual([]);
});
