import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { fromBufferPromise } from 'yauzl';
import { ok, outcome } from '../support/client.js';
import { at } from '../support/clock.js';
import { download } from '../support/documents.js';
import { addProduct, sell } from '../support/shop.js';
import { openStudio } from '../support/studio.js';

const HOSTILE = '<script>alert("&")</script>';

const pdfOf = async (caller, number) => (await download(caller, `/receipts/${number}/pdf`)).bytes;

/** By name, as a library other than the one that packed them reads them. */
async function filesIn(zip: Buffer) {
  const archive = await fromBufferPromise(zip);
  const files = {};
  for await (const entry of archive.eachEntry())
    files[entry.fileName] = await buffer(await archive.openReadStreamPromise(entry));
  return files;
}

test('a receipt is for its buyer and for those who sell, and never changes', async () => {
  const { studio, clock, admin, trainer, ana } = await openStudio();
  const ben = await studio.addAttendee();
  const productUuid = await addProduct(admin);
  const { uuid } = await ok(ana.post('/orders', { productUuid, method: 'transfer' }));
  const paths = [`/orders/${uuid}/receipt.pdf`, '/receipts/R-000001/pdf', '/receipts/r-000001/page'];
  const outcomesFor = (caller) => Promise.all(paths.map((path) => outcome(caller.get(path))));
  const hidden = ['404 order-not-found', '404 receipt-not-found', '404 receipt-not-found'];
  expect(await outcomesFor(ana)).toEqual(Array(3).fill('404 receipt-not-found'));

  await ok(admin.put(`/orders/${uuid}/paid`));

  const { headers, bytes } = await download(ana, paths[0]);
  const page = await ana.read(paths[2]);
  expect(bytes.toString('latin1')).toMatch(/^%PDF-.*%%EOF\n$/s);
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': 'application/pdf',
    'content-disposition': 'attachment; filename="R-000001.pdf"',
    'cache-control': 'no-store',
  });
  expect([await outcomesFor(ben), await outcomesFor(trainer)]).toEqual([hidden, hidden]);

  clock.set(at(9));
  await ok(
    admin.patch('/studio', { trainersSell: true, legalName: 'New Ltd', timeZone: 'Asia/Tokyo', taxRate: 7 }),
  );
  await ok(admin.patch(`/products/${productUuid}`, { name: 'Renamed', price: 1 }));
  await ok(admin.post(`/orders/${uuid}/refunds`, {}));
  await ok(admin.delete(`/users/${ana.uuid}`));
  expect((await pdfOf(trainer, 'R-000001')).equals(bytes)).toBe(true);
  expect(await trainer.read(paths[2])).toBe(page);
  expect(await admin.read('/receipts/C-000001/page')).toMatch(
    /Credit note.*New Ltd.*Ana Attendee.*-€120\.00.*R-000001/s,
  );
  expect(await outcome(ben.get('/receipts/C-000001/pdf'))).toBe('404 receipt-not-found');
});

test("the printable page shows any script, keeps people's text as text, and may load only its own style", async () => {
  const { studio, admin } = await openStudio();
  const buyer = await studio.addAttendee({ displayName: `山田 محمد ${HOSTILE}` });
  await ok(admin.patch('/studio', { legalName: HOSTILE, address: `${HOSTILE}\nעברית`, taxNumber: HOSTILE }));
  await ok(admin.post('/discount-codes', { code: 'TEN', percent: 10 }));
  await sell(admin, buyer, await addProduct(admin, { name: HOSTILE, taxRate: 20 }), { code: 'ten' });

  const { headers, body } = await buyer.get('/receipts/R-000001/page');

  expect(body).not.toContain('<script');
  expect(body.split('&#60;script&#62;alert(&#34;&#38;&#34;)')).toHaveLength(6);
  expect(body).toMatch(
    /<bdi>עברית<\/bdi>.*<bdi>山田 محمد .*Cash.*€120\.00.*TEN.*-€12\.00.*€90\.00.*20%.*€18\.00.*€108\.00/s,
  );
  const hash = createHash('sha256')
    .update(/<style>(.*)<\/style>/s.exec(body)[1])
    .digest('base64');
  expect(headers.get('content-type')).toBe('text/html; charset=utf-8');
  expect(headers.get('content-security-policy')).toBe(
    `default-src 'none'; style-src 'sha256-${hash}'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'`,
  );
});

test("the zip holds every document of the studio's days, and the page of one that the PDF cannot show", async () => {
  const { studio, clock, admin, ana } = await openStudio();
  await ok(admin.patch('/studio', { timeZone: 'America/New_York' }));
  const productUuid = await addProduct(admin);
  clock.set(at(2, '04:59'));
  const first = await sell(admin, ana, productUuid);
  clock.set(at(2, '05:00'));
  await sell(admin, await studio.addAttendee({ displayName: '山田' }), productUuid);
  clock.set(at(3, '04:59'));
  await ok(admin.post(`/orders/${first.uuid}/refunds`, {}));
  clock.set(at(3, '05:00'));
  await sell(admin, ana, productUuid);
  const zip = async (query) => filesIn((await download(admin, `/exports/receipts.zip?${query}`)).bytes);

  const files = await zip('from=2027-03-02&to=2027-03-02');

  expect(Object.keys(files)).toEqual(['R-000002.pdf', 'R-000002.html', 'C-000001.pdf']);
  expect(files['C-000001.pdf'].equals(await pdfOf(ana, 'C-000001'))).toBe(true);
  expect(files['R-000002.html'].toString()).toBe(await admin.read('/receipts/R-000002/page'));
  expect(Object.keys(await zip(''))).toHaveLength(5);
  expect(await zip('from=2028-01-01')).toEqual({});
  expect(await outcome(admin.get('/exports/receipts.zip?from=2027-03-02&to=2027-03-01'))).toBe(
    '400 date-from-after-date-to',
  );
});
