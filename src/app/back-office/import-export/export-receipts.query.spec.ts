import { admin } from '../../../../test/support/domain.js';
import { ExportReceipts, ExportReceiptsHandler } from './export-receipts.query.js';

/** Exports from a studio with that many documents. */
function exportOf(count) {
  const numbers = Array.from({ length: count }, (_, at) => `R-${at}`);
  const receipts = {
    numbersIssuedIn: async (_, limit) => numbers.slice(0, limit),
    getMany: async (some) => some.map((number) => ({ number })),
  };
  const printer = { pdf: vi.fn(async ({ number }) => ({ fileName: number })) };
  const handler = new ExportReceiptsHandler(receipts, printer, {
    settings: async () => ({ timeZone: 'UTC' }),
  });
  return { numbers, printer, files: handler.execute(new ExportReceipts(admin, {})) };
}

it('prints each document once, and only when it is asked for', async () => {
  const { numbers, printer, files } = exportOf(250);
  const names = [];
  for await (const { name } of await files) expect(printer.pdf).toHaveBeenCalledTimes(names.push(name));
  expect(names).toEqual(numbers);
});

it('refuses more documents than a zip can list, before any is sent', async () => {
  await expect(exportOf(30_000).files).resolves.toBeDefined();
  await expect(exportOf(30_001).files).rejects.toMatchObject({
    slug: 'invalid-request',
    details: { field: 'to' },
  });
});
