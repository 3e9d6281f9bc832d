import { Commands } from './commands/index.js';
import { ZONES } from './commands/maker.js';
import { endOf } from './model/calendar.js';
import { lapseOf } from './model/orders.js';
import { DAY, HOUR, MINUTE } from './model/time.js';
import { Random } from './random.js';

const FAULTS = ['none', 'conflict', 'conflict', 'fail', 'silent', 'silent'];

/** `count` commands, in steps. Each step is chosen by what the model holds after the last, so most of them can work. */
export function* randomSteps(model, seed, count) {
  const random = new Random(seed);
  const timeZone = random.pick(Object.keys(ZONES));
  const hasShop = seed % 2 === 0;
  const commands = new Commands(model, random, timeZone, hasShop);
  let at = Date.parse(random.pick(ZONES[timeZone])) - (1 + random.below(12 * 24)) * HOUR;
  model.now = at;

  let left = count;
  for (const command of commands.opening()) {
    if (left-- <= 0) return;
    yield { at, commands: [command] };
  }
  while (left > 0) {
    if (random.chance(14)) model.now = at = nextMoment(model, random);
    const burst = commands.burst(Math.min(left, random.pick([1, 1, 1, 2, 2, 3, 4, 5])));
    left -= burst.length;
    const faults = !burst[0].alone && random.chance(12) ? burst.map(() => random.pick(FAULTS)) : undefined;
    yield { at, commands: burst, faults, delays: burst.length > 1 ? random.below(2 ** 30) : undefined };
  }
}

/** Often a moment at which a rule changes its answer, or a millisecond to either side. */
function nextMoment(model, random) {
  const { now, policy } = model;
  // Two weeks are seldom waited out by small steps.
  const [transfer] = model.all('orders', (order) => order.status === 'pending' && now + 1 < lapseOf(order));
  if (transfer && random.chance(2)) return lapseOf(transfer) + random.pick([-1, 0]);
  const edges = [
    ...model
      .all('trainings', ({ status }) => status === 'scheduled')
      .flatMap(({ time, freeCancelHours }) => [time, time - freeCancelHours * HOUR]),
    ...model
      .all('classes')
      .flatMap((each) => [
        each.time,
        each.time - policy.freeCancelHours * HOUR,
        each.time - (policy.classBookingOpensDays ?? 0) * DAY,
        endOf(each) + DAY,
      ]),
    ...model
      .all('accounts')
      .flatMap(({ packs }) => [...new Set(packs.map(({ expiry }) => expiry))])
      .flatMap((expiry) => [expiry, expiry - 30 * DAY]),
    ...model.all('keys').map(({ until }) => until),
  ].filter((edge) => now < edge && edge < now + 2 * DAY);
  if (edges.length > 0 && random.chance(65)) return random.pick(edges) + random.pick([-1, 0, 0, 1]);
  return now + (random.chance(4) ? random.below(35) * DAY : random.below(24 * 60) * MINUTE);
}
