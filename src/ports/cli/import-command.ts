import { createReadStream } from 'node:fs';
import { type Command, Option } from 'commander';
import { MEMBER_FIELDS } from '../../app/back-office/import-export/column-choices.js';
import {
  ImportMembers,
  type ImportOptions,
} from '../../app/back-office/import-export/import-members.command.js';
import { DATE_ORDERS } from '../../app/back-office/import-export/member-files.js';
import { SYSTEM } from '../../domain/actor.js';
import { badInput } from './bad-input.js';
import { importReportText } from './import-report.js';
import type { Installation } from './installation.js';

const PROGRESS_STEP = 5000;

export function addImportCommand(program: Command, installation: Installation): void {
  program
    .command('import')
    .description('bring records in from a spreadsheet')
    .command('members')
    .description('add attendees with their opening balances; with any problem, nothing is stored')
    .argument('<file>', 'CSV, TSV, .xlsx or an HTML table, with a name and an email address for each person')
    .option('--dry-run', 'show how the file is read and what would happen, and store nothing')
    .option('--sheet <name>', 'the sheet of a workbook to read, by name or number')
    .option(
      '--column <field=heading>',
      `read a field from the column with this heading or number, or from none if it is empty; can be repeated. Fields: ${MEMBER_FIELDS.join(', ')}`,
      (choice, earlier: string[] = []) => [...earlier, choice],
    )
    .option('--skip-problems', 'skip and list the rows with problems, and import the others')
    .option('--repair-balances', "replace opening balances that nothing was spent from with the file's")
    .addOption(
      new Option('--date-order <order>', 'whether 04/05/2031 has the day or the month first').choices(
        DATE_ORDERS,
      ),
    )
    .option('--encoding <name>', 'of a text file, such as windows-1250, if it cannot be told')
    .action(async (file: string, options: ImportOptions) => {
      const command = new ImportMembers(SYSTEM, { read: () => contentOf(file) }, { ...options, onProgress });
      const report = await installation.use(({ commands }) => commands.execute(command));
      console.log(importReportText(report, installation.translator, options.dryRun));
      if (report.problems.count > 0) process.exitCode = 1;
    });
}

async function* contentOf(file: string): AsyncIterable<Buffer> {
  try {
    yield* createReadStream(file) as AsyncIterable<Buffer>;
  } catch (error) {
    throw badInput(`Cannot read ${file} (${(error as Error).message}).`);
  }
}

function onProgress(done: number, total: number): void {
  if (done % PROGRESS_STEP === 0) console.error(`${done} of ${total} rows`);
}
