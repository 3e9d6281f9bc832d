import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ok } from '../support/client.js';
import { download } from '../support/documents.js';
import { createUser, serve, testFolder } from '../support/process.js';
import { addProduct, sell } from '../support/shop.js';

const ADA = { email: 'ada@example.com', password: 'a test passphrase', roles: ['admin', 'attendee'] };

/** Settings that have a process note what it imports, and a function that reads those notes. */
function watchImports() {
  const [notes, hooks, start] = ['imports.txt', 'hooks.mjs', 'start.mjs'].map((name) =>
    join(testFolder(), name),
  );
  writeFileSync(
    hooks,
    `import { appendFileSync } from 'node:fs';
    export function resolve(name, context, next) {
      appendFileSync(${JSON.stringify(notes)}, name + '\\n');
      return next(name, context);
    }`,
  );
  writeFileSync(start, `(await import('node:module')).register('./hooks.mjs', import.meta.url);`);
  return {
    env: { NODE_OPTIONS: `--import=${pathToFileURL(start)}` },
    imported: (names) => names.filter((name) => readFileSync(notes, 'utf8').split('\n').includes(name)),
  };
}

it('loads the PDF library and its font for the first PDF, and the zip library for the first zip', async () => {
  const heavy = ['pdfkit', 'fontkit', './font.js', 'fflate'];
  const { env, imported } = watchImports();
  await createUser(ADA);
  const ada = await (await serve({ env })).signIn(ADA.email, ADA.password);
  await sell(ada, ada, await addProduct(ada));
  await ok(ada.get('/receipts/R-000001/page'));
  expect(imported(heavy)).toEqual([]);

  await download(ada, '/exports/receipts.zip');

  expect(imported(heavy)).toEqual(heavy);
});
