import { ok, tally, times } from '../support/client.js';
import { at } from '../support/clock.js';
import { crowdIn } from '../support/crowd.js';
import { addProduct, sell } from '../support/shop.js';
import { openStudio, TestStudio } from '../support/studio.js';

/** Requests take turns within one server, so only two on one store really race. */
async function twoReplicas() {
  const opened = await openStudio();
  const { url } = opened.studio.database;
  const second = await TestStudio.empty({ database: { url, drop: () => undefined } });
  const spread = (caller, index) => (index % 2 === 0 ? caller : caller.at(second.visitor.url));
  return { ...opened, spread };
}

test('a rush passes no limit, and its receipts have no gap and no repeat', async () => {
  const { studio, admin, ana, spread } = await twoReplicas();
  const crowd = await crowdIn(studio, 8, 0);
  const [productUuid, intro] = [await addProduct(admin), await addProduct(admin, { oncePerPerson: true })];
  await ok(admin.post('/discount-codes', { code: 'THREE', percent: 10, maxUses: 3 }));
  const cash = (index, details, headers?) =>
    spread(admin, index).post(
      '/orders',
      { productUuid, method: 'cash', userUuid: ana.uuid, ...details },
      headers,
    );

  const outcomes = await Promise.all([
    tally(crowd.map(({ uuid: userUuid }, index) => cash(index, { userUuid, code: 'three' }))),
    tally(times(4, (index) => cash(index, { productUuid: intro }))),
    tally(times(4, (index) => cash(index, {}, { 'idempotency-key': 'one' }))),
  ]);

  expect(outcomes).toEqual([
    { 201: 3, '409 code-not-valid': 5 },
    { 201: 1, '409 already-bought': 3 },
    { 201: 4 },
  ]);
  const { orders } = await admin.read('/orders');
  expect(orders.map(({ receiptNumber }) => receiptNumber).sort()).toEqual(
    times(5, (index) => `R-00000${index + 1}`),
  );
  expect(await ana.balance()).toBe(25);
});

test('a transfer is paid once, and refunds and bookings together take no more than there is', async () => {
  const { studio, admin, spread } = await twoReplicas();
  const ben = await studio.addAttendee({ credits: 0 });
  const { uuid } = await sell(admin, ben, await addProduct(admin), { method: 'transfer' });

  expect(await tally(times(4, (index) => spread(admin, index).put(`/orders/${uuid}/paid`)))).toEqual({
    204: 4,
  });
  expect(await ben.balance()).toBe(10);

  const [refunds, bookings] = await Promise.all([
    tally(
      times(4, (index) => spread(admin, index).post(`/orders/${uuid}/refunds`, { amount: 5000, credits: 3 })),
    ),
    tally(times(4, (index) => spread(ben, index).post('/trainings', { time: at(3 + index) }))),
  ]);

  expect([refunds, bookings]).toEqual([{ 201: 2, '409 refund-too-large': 2 }, { 204: 4 }]);
  expect([(await admin.read(`/orders/${uuid}`)).refunded, await ben.balance()]).toEqual([10_000, 0]);
});
