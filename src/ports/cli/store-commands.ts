import type { Command } from 'commander';
import { VerifyStudio } from '../../app/back-office/integrity/verify-studio.query.js';
import { GetNumbering } from '../../app/billing/shop/get-numbering.query.js';
import { RaiseNumbering } from '../../app/billing/shop/raise-numbering.command.js';
import { SYSTEM } from '../../domain/actor.js';
import { documentNumber, type NumberSeries } from '../../domain/billing/books/numbering.js';
import type { Installation } from './installation.js';

export function addStoreCommands(program: Command, installation: Installation): void {
  program
    .command('migrate')
    .description('bring the store to this version; one from a newer version is refused')
    .option('--repeat', 'go over the rows again, if a server of the older version has written since')
    .action(async (options: { repeat?: boolean }) => {
      const { from, to, rowsMigrated } = await installation.migrate(options);
      if (from === to && rowsMigrated) console.log(`Finished migrating the store to format version ${to}.`);
      else if (from === to) console.log(`The store is up to date, at format version ${to}.`);
      else if (from === 0) console.log(`Created the store, at format version ${to}.`);
      else console.log(`Migrated the store from format version ${from} to ${to}.`);
    });

  program
    .command('verify')
    .description('check that nobody is booked twice and that every credit is accounted for')
    .action(async () => {
      const { people, trainings, problems, notes } = await installation.use(({ queries }) =>
        queries.execute(new VerifyStudio(SYSTEM)),
      );
      for (const line of [...notes, ...problems]) console.log(line);
      console.log(`Checked people: ${people}. Trainings: ${trainings}. Problems: ${problems.length}.`);
      if (problems.length > 0) process.exitCode = 1;
    });

  program
    .command('backup')
    .description('write the whole studio to a file that any store can restore; the server may keep running')
    .argument('<file>', 'where to write it; an earlier backup there is replaced')
    .action(async (file: string) => {
      const { people, records } = await installation.backUp(file);
      console.log(`Wrote ${file}. People: ${people}. Records: ${records}.`);
    });

  program
    .command('restore')
    .description('fill a store that has no people from a backup; stop its servers first')
    .argument('<file>', 'a file written by `spotter backup`')
    .action(async (file: string) => {
      const { people, records } = await installation.restore(file);
      console.log(`Restored ${file}. People: ${people}. Records: ${records}.`);
    });

  program
    .command('receipt-numbers')
    .description(
      'print the next numbers, or raise them; after restoring an old backup, do that before serving',
    )
    .option('--receipts <number>', 'the running number of the next receipt', Number)
    .option('--credit-notes <number>', 'that of the next credit note', Number)
    .action(async (wanted: Partial<Record<NumberSeries, number>>) => {
      const { receipts, creditNotes } = await installation.use(async ({ commands, queries }) => {
        await commands.execute(new RaiseNumbering(SYSTEM, wanted));
        return queries.execute(new GetNumbering(SYSTEM));
      });
      const [receipt, creditNote] = [
        documentNumber('receipts', receipts),
        documentNumber('creditNotes', creditNotes),
      ];
      console.log(`The next receipt is ${receipt}, and the next credit note ${creditNote}.`);
    });
}
