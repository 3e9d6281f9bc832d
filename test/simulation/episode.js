import { isDeepStrictEqual } from 'node:util';
import { explain } from './explain.js';
import { packsOf, total } from './model/credits.js';
import { newStudio } from './model/index.js';
import { proposalFor } from './model/refunds.js';
import { revenueOf } from './model/revenue.js';
import { everyRecord, firstDifference, Observed, uuidIn } from './observed.js';
import { realCommand } from './product.js';
import { Weather } from './unreliable-store.js';

/** The fields in which a command names something, and what kind of record that is. */
const REFERENCES = Object.entries({
  trainer: 'people',
  person: 'people',
  type: 'types',
  training: 'trainings',
  series: 'series',
  groupClass: 'classes',
  timeOff: 'timeOff',
  classType: 'classTypes',
  room: 'rooms',
  closure: 'closures',
  product: 'products',
  code: 'codes',
  order: 'orders',
});

const PROGRAMS = {
  system: { id: 'system', kind: 'system', uuid: '00000000-0000-0000-0000-000000000000', roles: ['admin'] },
  apiKey: { id: 'apiKey', kind: 'api-key', uuid: '00000000-0000-4000-8000-0000000000aa', roles: ['admin'] },
};

/**
 * Plays steps on an empty database and on the model. A step is `{at, commands, faults?, delays?}`, and its commands
 * run in parallel. `stepsFor` is given the model. Returns the steps up to the first failure, and that if there is one.
 */
export async function playEpisode(product, newDatabase, stepsFor, tally = new Map()) {
  const database = await newDatabase();
  const episode = new Episode(product, tally);
  const steps = [];
  await product.connect(database.url);
  try {
    await episode.open();
    for (const step of stepsFor(episode.model)) {
      steps.push(step);
      const failure = await episode.play(step);
      if (failure) return { steps, failure };
    }
    return { steps, failure: await episode.audit() };
  } finally {
    await product.disconnect();
    await database.drop();
  }
}

class Episode {
  model = newStudio();

  constructor(product, tally) {
    this.product = product;
    this.code = product.code;
    this.observed = new Observed(this.code.DEFAULT_TYPE.uuid);
    this.count = (what) => tally.set(what, (tally.get(what) ?? 0) + 1);
  }

  open() {
    return this.#during(new Weather(), () =>
      this.product.replicas[0].commands.execute(new this.code.OpenStudio()),
    );
  }

  async play(step) {
    const { model, observed } = this;
    model.now = observed.now = this.product.clock.time = step.at;
    const weather = new Weather(step);
    const answers = [];
    await this.#during(weather, () =>
      Promise.all(step.commands.map((command) => this.#send(command, answers))),
    );

    for (const fault of weather.faults) this.count(`commit ${fault}`);
    for (const { stored } of weather.commits) if (!stored) this.count('commit raced');
    const hadOutage = weather.faults.some((fault) => fault !== 'conflict');
    for (const answer of answers) {
      answer.result = observed.nameOf(answer.uuid) ?? answer.uuid;
      answer.inDoubt = hadOutage && answer.refusal === 'store-unavailable';
      this.count(`${answer.command.kind} ${answer.refusal ?? 'ok'}`);
    }
    await this.#completeErasures(answers);
    await this.#completeClosures(answers);
    const failure = explain(model, observed, answers);
    model.settle();
    observed.settle();
    return failure;
  }

  /** Steps are checked against the commits that passed. This reads back all that the store really holds. */
  async audit() {
    const { code, model } = this;
    const { store, queries } = this.product.replicas[0];
    const { problems } = await queries.execute(new code.VerifyStudio(code.SYSTEM));
    if (problems.length > 0) return `verify found: ${problems.join(' ')}`;

    const stored = this.observed.blank();
    for (const table of code.TABLES.filter(
      ({ name }) => !['events', 'outbox', 'idempotency_keys'].includes(name),
    )) {
      stored.take((await code.findAll(store.real, table.byKey, {})).map((row) => ({ table, row })));
    }
    const records = everyRecord(model, stored).filter(([kind]) => kind !== 'receipts');
    const difference = firstDifference(model, stored, records);
    if (difference) return `Read back at the end, the store differs in ${difference}`;

    for (const name of model.people.keys()) {
      const { balance } = await queries.execute(
        new code.GetCredits(code.SYSTEM, this.observed.uuidOf('people', name)),
      );
      const expected = total(packsOf(model, name));
      if (balance !== expected)
        return `${name} is shown a balance of ${balance}, but the model has ${expected}`;
    }
    return this.#auditBooks();
  }

  async #auditBooks() {
    const { code, model } = this;
    const { queries } = this.product.replicas[0];
    for (const order of model.orders.values()) {
      const uuid = this.observed.uuidOf('orders', order.id);
      const { refundable } = await queries.execute(new code.GetOrder(code.SYSTEM, uuid));
      const difference = differenceIn(
        `What is refundable of ${order.id}`,
        proposalFor(model, order),
        refundable,
      );
      if (difference) return difference;
    }
    const { byDay, byMethod, unusedCredits, ...sums } = await queries.execute(
      new code.GetRevenue(code.SYSTEM, {}),
    );
    const figures = ({ gross, refunded, net, tax }) => ({ gross, refunded, net, tax });
    const by = (field, groups) => Object.fromEntries(groups.map((group) => [group[field], figures(group)]));
    const shown = {
      ...figures(sums),
      byDay: by('date', byDay),
      byMethod: by('method', byMethod),
      unusedCredits,
    };
    return differenceIn('The revenue', revenueOf(model), shown);
  }

  /** Erasing takes several commits, and whoever is told of an outage half-way is meant to repeat it. */
  async #completeErasures(answers) {
    const { code, observed } = this;
    for (const { command, inDoubt } of answers) {
      if (command.kind !== 'erasePerson' || !inDoubt || !observed.people.get(command.person).erased) continue;
      const again = new code.EraseUser(code.SYSTEM, observed.uuidOf('people', command.person));
      await this.#during(new Weather(), () => this.product.replicas[0].commands.execute(again));
    }
  }

  /** What an outage has left of clearing a closure is the worker's job. */
  async #completeClosures(answers) {
    if (!answers.some(({ command, inDoubt }) => command.kind === 'closeStudio' && inDoubt)) return;
    await this.#during(new Weather(), () =>
      this.product.replicas[0].commands.execute(new this.code.ClearClosures()),
    );
  }

  async #during(weather, act) {
    for (const { store } of this.product.replicas) store.weather = weather;
    await act();
    for (const { store } of this.product.replicas) store.weather = new Weather();
    for (const { writes, stored } of weather.commits) if (stored) this.observed.take(writes);
  }

  /** As a port would, it settles the caller's roles first. Shrinking can leave a command that cannot be sent. */
  async #send(command, answers) {
    const actor = PROGRAMS[command.by] ?? this.#signedIn(command.by);
    const withUuids = { ...command };
    for (const [field, kind] of REFERENCES) {
      if (!command[field]) continue;
      withUuids[field] = this.observed.uuidOf(kind, command[field]);
      if (!withUuids[field]) return;
    }
    withUuids.rooms = command.rooms?.map((name) => this.observed.uuidOf('rooms', name));
    withUuids.covers = command.covers?.map((name) => this.#covered(name));
    if (!actor || withUuids.rooms?.includes(undefined) || withUuids.covers?.includes(undefined)) return;
    const { commands } = this.product.replicas[command.replica ?? 0];
    try {
      const result = await commands.execute(realCommand(this.code, actor, withUuids));
      answers.push({ command, actor, uuid: uuidIn(result) });
    } catch (error) {
      answers.push({ command, actor, refusal: error.slug ?? `a crash (${error.stack})` });
    }
  }

  #covered(name) {
    if (name === 'classes' || name === 'trainings') return name;
    return this.observed.uuidOf('types', name) ?? this.observed.uuidOf('classTypes', name);
  }

  #signedIn(id) {
    const person = this.model.people.get(id);
    return (
      person?.active && { id, kind: 'person', uuid: this.observed.uuidOf('people', id), roles: person.roles }
    );
  }
}

function differenceIn(what, expected, shown) {
  if (isDeepStrictEqual(expected, shown)) return undefined;
  return `${what} differs\n  model: ${JSON.stringify(expected)}\n  shown: ${JSON.stringify(shown)}`;
}
