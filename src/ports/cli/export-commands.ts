import { pipeline } from 'node:stream/promises';
import type { Query } from '@nestjs/cqrs';
import { type Command, InvalidArgumentError, Option } from 'commander';
import type { CsvExport } from '../../app/back-office/import-export/csv-export.js';
import { ExportLedger } from '../../app/back-office/import-export/export-ledger.query.js';
import { ExportMembers } from '../../app/back-office/import-export/export-members.query.js';
import { ExportOrders } from '../../app/back-office/import-export/export-orders.query.js';
import { ExportTrainings } from '../../app/back-office/import-export/export-trainings.query.js';
import type { UserFilter } from '../../app/identity/users/list-users.query.js';
import { ROLES, SYSTEM } from '../../domain/actor.js';
import { TRAINING_STATUSES, type TrainingStatus } from '../../domain/scheduling/training/state.js';
import { parseDate } from '../../domain/time/calendar-date.js';
import { parseInstant } from '../../domain/time/instant.js';
import type { Bound, Range } from '../../domain/time/range.js';
import { csvOf } from '../csv.js';
import type { Installation } from './installation.js';

interface Filters extends Range {
  readonly user?: string;
  readonly trainer?: string;
  readonly status?: TrainingStatus | 'all';
}

export function addExportCommands(program: Command, installation: Installation): void {
  const exports = program.command('export').description('write CSV to standard output');
  const write = (query: Query<CsvExport>): Promise<void> =>
    installation.use(async ({ queries }) => {
      await pipeline(await csvOf(await queries.execute(query)), process.stdout).catch(unlessReaderLeft);
    });

  exports
    .command('members')
    .description('people with their balances, in the form that `spotter import members` reads')
    .addOption(new Option('--role <role>', 'only those who hold it').choices(ROLES))
    .option('--search <text>', 'the start of any words of the name, or of the email address')
    .action((filter: UserFilter) => write(new ExportMembers(SYSTEM, filter)));

  withRangeAndUser(exports.command('trainings'))
    .description('trainings by time, past and future; canceled ones only with --status')
    .option('--trainer <uuid>', "only this trainer's", uuid)
    .addOption(
      new Option('--status <status>', 'only those that have it').choices([...TRAINING_STATUSES, 'all']),
    )
    .action(({ user, trainer, ...filter }: Filters) =>
      write(new ExportTrainings(SYSTEM, { ...filter, userUuid: user, trainerUuid: trainer })),
    );

  withRangeAndUser(exports.command('ledger'))
    .description('every change of a balance, person by person')
    .action(({ user, ...range }: Filters) => write(new ExportLedger(SYSTEM, { ...range, userUuid: user })));

  withRange(exports.command('orders'))
    .description('every payment and refund, oldest first, for the accountant')
    .action((range: Range) => write(new ExportOrders(SYSTEM, range)));
}

function withRange(command: Command): Command {
  return command
    .option('--from <date>', 'the first day, or an instant', bound)
    .option('--to <date>', 'the last day, or an instant, which is excluded', bound);
}

function withRangeAndUser(command: Command): Command {
  return withRange(command).option('--user <uuid>', "only this attendee's", uuid);
}

function bound(text: string): Bound {
  const value = parseDate(text) ?? parseInstant(text);
  if (value === undefined) throw new InvalidArgumentError('Write it as 2031-03-25 or 2031-03-25T10:00:00Z.');
  return value;
}

function uuid(text: string): string {
  if (!/^[\da-f-]{36}$/i.test(text)) throw new InvalidArgumentError('That is not a uuid.');
  return text.toLowerCase();
}

/** As `head` does when it has seen enough. */
function unlessReaderLeft(error: unknown): void {
  if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
}
