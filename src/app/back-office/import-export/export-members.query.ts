import { type IQueryHandler, Query, QueryHandler } from '@nestjs/cqrs';
import { type Actor, isAdmin } from '../../../domain/actor.js';
import { creditsIn, type Pack, packsValidAt } from '../../../domain/billing/credits/pack.js';
import { dateOfDay } from '../../../domain/time/calendar-date.js';
import { formatInstant, type Instant, LAST_INSTANT } from '../../../domain/time/instant.js';
import { TimeZone } from '../../../domain/time/time-zone.js';
import { Clock } from '../../clock.js';
import { type UserFilter, usersVisibleTo } from '../../identity/users/list-users.query.js';
import { type UserCriteria, UsersReadModel } from '../../identity/users/users.read-model.js';
import { eachPage } from '../../paging.js';
import { StudioReadModel } from '../../studio/studio.read-model.js';
import { type CsvExport, type CsvRow, offsetAt } from './csv-export.js';
import { ExportsReadModel } from './exports.read-model.js';

const HEADINGS = [
  'name',
  'email',
  'phone',
  'time zone',
  'roles',
  'active',
  'credits',
  'expires',
  'credit packs',
];

/** The people that `ListUsers` shows, in the form that an import reads. */
export class ExportMembers extends Query<CsvExport> {
  constructor(
    readonly actor: Actor,
    readonly filter: Pick<UserFilter, 'role' | 'search'>,
  ) {
    super();
  }
}

@QueryHandler(ExportMembers)
export class ExportMembersHandler implements IQueryHandler<ExportMembers> {
  constructor(
    private readonly users: UsersReadModel,
    private readonly exports: ExportsReadModel,
    private readonly studio: StudioReadModel,
    private readonly clock: Clock,
  ) {}

  async execute({ actor, filter }: ExportMembers): Promise<CsvExport> {
    const criteria = usersVisibleTo(actor, filter);
    const zone = TimeZone.named((await this.studio.settings()).timeZone);
    return { headings: HEADINGS, batches: this.#batches(actor, criteria, zone) };
  }

  async *#batches(actor: Actor, criteria: UserCriteria, zone: TimeZone): AsyncIterable<CsvRow[]> {
    const now = this.clock.now();
    for await (const people of eachPage((page) => this.users.list(criteria, page, now))) {
      // A trainer sees balances, but not the packs behind them.
      const accounts = await this.exports.accounts(isAdmin(actor) ? people.map(({ uuid }) => uuid) : []);
      yield people.map(({ uuid, displayName, email, phone, timeZone, roles, active, balance }) => {
        const account = accounts.get(uuid);
        const credits = account ? creditCells(packsValidAt(account.packs, now), zone) : [balance, '', ''];
        return [displayName, email, phone, timeZone, roles.join(' '), active ? 'yes' : 'no', ...credits];
      });
    }
  }
}

/** `expires` is the last day of the pack that ends first. The packs are exact, whatever zone reads them. */
function creditCells(packs: readonly Pack[], zone: TimeZone): CsvRow {
  const soonest = packs[0]?.expiresAt;
  const described = packs.map(({ remaining, expiresAt }) =>
    expiresAt === undefined ? remaining : `${remaining} until ${exactTime(expiresAt, zone)}`,
  );
  return [
    creditsIn(packs),
    soonest === undefined ? '' : dateOfDay(zone.dayAt(soonest - 1)),
    soonest === undefined && packs.length < 2 ? '' : described.join(' | '),
  ];
}

function exactTime(instant: Instant, zone: TimeZone): string {
  const wallClock = zone.wallClockAt(instant);
  if (wallClock > LAST_INSTANT) return formatInstant(instant);
  return formatInstant(wallClock).replace(/(\.000)?Z$/, offsetAt(instant, zone));
}
