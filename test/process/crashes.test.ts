import { setTimeout as pause } from 'node:timers/promises';
import fc from 'fast-check';
import { LEASE } from '../../src/domain/messaging/delivery/delivery.js';
import { BusyMember } from '../support/busy-member.js';
import { scheduleClass } from '../support/classes.js';
import { ok, times } from '../support/client.js';
import { addCrowd } from '../support/crowd.js';
import { serve, spotter } from '../support/process.js';
import { openReceiver } from '../support/receiver.js';
import { eventually } from '../support/relay.js';
import { daysAhead, settingsFor, setUpOwner } from '../support/replicas.js';
import { connect, emptyDatabase, runSql } from '../support/stores.js';

const ROUNDS = Number(process.env.CRASHES ?? 3);
const SEED = Number(process.env.SEED ?? 1);
const MEMBERS = 24;
const CREDITS = 100;

function seeded(seed) {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 200 * ROUNDS });
  let next = 0;
  return (below) => numbers[next++ % numbers.length] % below;
}

/** Each restart seems to take longer than a lease, so a delivery that the crash cut off is due at once. */
function serveAfter(crashes, url) {
  const env = {
    ...settingsFor(url).env,
    SPOTTER_WEBHOOKS_ALLOW_PRIVATE: 'true',
    SPOTTER_LOG_LEVEL: 'warn',
    NODE_OPTIONS: `--import=${new URL('../support/clock-ahead.js', import.meta.url)}`,
    CLOCK_AHEAD_MS: String(crashes * LEASE),
  };
  return serve({ env });
}

async function openBusyStudio() {
  const url = await emptyDatabase('sqlite');
  const server = await serveAfter(0, url);
  const admin = await setUpOwner(server);
  const classes = [];
  for (const time of times(6, (day) => daysAhead(3 + day, 21)))
    classes.push({ ...(await scheduleClass(admin, { time, capacity: 8 })), time });

  // Closed at once: a connection of the test's own would spare the server its recovery.
  const store = await connect(url);
  const crowd = await addCrowd(store, server.url, MEMBERS, { credits: CREDITS });
  await store.close();
  const members = crowd.map((self, at) => new BusyMember(self, seeded(SEED * 100 + at), CREDITS));

  const receiver = await openReceiver();
  await ok(admin.post('/webhooks', { url: receiver.url }));
  return { url, server, admin, classes, members, receiver };
}

/** The kill comes some milliseconds after the `changes`th acknowledgement, while everyone is still at it. */
async function crashUnderLoad(studio, { changes, milliseconds }) {
  const made = [];
  let killed = false;
  let enough;
  const load = Promise.all(
    studio.members.map(async (member) => {
      try {
        while (!killed) {
          const kind = await member.changeSomething(studio);
          if (!kind) continue;
          if (made.push(kind) === changes) enough();
          await member.look();
        }
      } catch (error) {
        if (!killed || !/^(fetch failed|terminated)$/.test(error.message)) throw error;
      }
    }),
  );
  await Promise.race([load, new Promise((resolve) => (enough = resolve))]);
  await pause(milliseconds);
  killed = true;
  const [{ signal }] = await Promise.all([studio.server.kill(), load]);
  expect(signal).toBe('SIGKILL');
  return made;
}

const eventsSinceWebhook = (url) =>
  runSql(
    url,
    'select type, at, user_uuid from events where uuid > (select uuid from webhooks) and user_uuid is not null',
  );

/** A message that was sent again keeps its id, and counts once. */
async function expectAllDelivered({ url, receiver }, events) {
  await eventually(
    async () => (await runSql(url, 'select 1 from outbox union select 1 from deliveries')).length === 0,
  );
  const bodies = new Map(receiver.requests.map(({ headers, body }) => [headers['webhook-id'], body]));
  const received = [...bodies.values()]
    .map((body) => JSON.parse(body))
    .map(({ type, timestamp, data }) => `${type} ${Date.parse(timestamp)} ${data.userUuid}`);
  expect(received.sort()).toEqual(
    events.map(({ type, at, user_uuid }) => `${type} ${at} ${user_uuid}`).sort(),
  );
  return bodies.size;
}

it(
  `loses nothing in ${ROUNDS} crashes under load (seed ${SEED})`,
  async () => {
    const studio = await openBusyStudio();
    const { url, members, receiver } = studio;
    const random = seeded(SEED);
    const made = [];
    const seen = { unanswered: 0, carriedOut: 0, delivered: 0 };

    for (let crashes = 1; crashes <= ROUNDS; crashes++) {
      made.push(...(await crashUnderLoad(studio, { changes: 30 + random(60), milliseconds: random(30) })));
      seen.unanswered += members.filter(({ unanswered }) => unanswered).length;

      studio.server = await serveAfter(crashes, url);
      studio.admin = studio.admin.at(studio.server.url);
      const verdict = spotter(['verify'], settingsFor(url));
      const events = await eventsSinceWebhook(url);
      for (const member of members) {
        member.self = member.self.at(studio.server.url);
        const theirs = events.filter(({ user_uuid }) => user_uuid === member.self.uuid);
        if (await member.compare(theirs.length)) seen.carriedOut++;
      }
      seen.delivered = await expectAllDelivered(studio, events);
      expect(await verdict).toMatchObject({ code: 0, stdout: expect.stringContaining('Problems: 0.') });
    }

    expect([...new Set(made)].sort()).toEqual(['booking', 'cancellation', 'grant', 'move', 'seat', 'series']);
    expect(seen.unanswered).toBeGreaterThan(0);
    if (process.env.CRASHES) {
      console.log(
        `Crashes: ${ROUNDS}. Changes acknowledged: ${made.length}. Requests cut off: ${seen.unanswered}, ` +
          `of which carried out: ${seen.carriedOut}. Events delivered: ${seen.delivered}, ` +
          `sent again: ${receiver.requests.length - seen.delivered}.`,
      );
    }
  },
  60_000 + ROUNDS * 40_000,
);
