// A studio with 100 weekly classes shows its week in one request, against a bare node:http server in the same run.
import { join } from 'node:path';
import { CONNECTIONS, figures, medians } from './speed/load.js';
import { scratchFolder, startBareServer, startSpotter } from './speed/servers.js';
import { dateOn, seedStudio, signIn, times } from './speed/studio.js';
import { seedTimetable, WEEKLY_CLASSES, WEEKS_FILLED } from './speed/timetable.js';
import { BARE } from './speed/workloads.js';

const database = `sqlite:${join(scratchFolder(), 'bench.db')}`;
console.error(`Seeding ${WEEKLY_CLASSES} weekly classes.`);
await seedTimetable(database, await seedStudio(database, { trainers: 5, trainings: 750, daysAhead: 30 }));
const [server, bareServer] = await Promise.all([startSpotter(database), startBareServer()]);
const { token } = await signIn(server.url, { email: 'admin@example.com' });

const week = {
  name: `a week of ${WEEKLY_CLASSES} classes`,
  // A count, not a time, so that a slow machine still answers enough of them for a figure.
  once: true,
  requests: () =>
    times(8 * CONNECTIONS, (at) => at % WEEKS_FILLED).map((at) => ({
      method: 'GET',
      path: `/api/schedule?from=${dateOn(1 + at * 7)}&to=${dateOn(7 + at * 7)}`,
      headers: { authorization: `Bearer ${token}` },
    })),
  accepts: (body) => body.split('"timetableUuid":').length - 1 === WEEKLY_CLASSES,
};
const [bare, measured] = await medians([
  { urls: [bareServer.url], workload: BARE },
  { urls: [server.url], workload: week },
]);
console.table({ [week.name]: { ...figures(measured, bare), 'bare per second': Math.round(bare.perSecond) } });
await Promise.all([server.stop(), bareServer.stop()]);
