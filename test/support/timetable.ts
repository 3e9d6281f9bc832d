import { type Client, ok } from './client.js';

export const VINYASA = { name: 'Vinyasa', durationMinutes: 60, capacity: 3 };

export const addRoom = async (admin: Client, details = {}) =>
  (await ok(admin.post('/rooms', { name: 'Room A', ...details }))).uuid;

/** A training type of an hour that needs one of `roomUuids`. */
export const typeNeeding = async (admin: Client, roomUuids, details = {}) =>
  (await ok(admin.post('/training-types', { name: 'Reformer', durationMinutes: 60, roomUuids, ...details })))
    .uuid;

/** Mondays at 18:00 from 1 March, with a class type of its own. */
export async function entryForm(admin: Client, trainer: Client, details = {}) {
  const { uuid: classTypeUuid } = await ok(admin.post('/class-types', VINYASA));
  const when = { days: ['monday'], startTime: '18:00', from: '2027-03-01' };
  return { classTypeUuid, trainerUuid: trainer.uuid, ...when, ...details };
}

/** Puts `entryForm` on the timetable. Dates are in 2027 and in UTC, and are written as `03-08`. */
export async function addEntry(admin: Client, trainer: Client, details = {}) {
  const { uuid } = await ok(admin.post('/timetable', await entryForm(admin, trainer, details)));
  const classes = async (status = 'scheduled') =>
    (await admin.read(`/classes?from=2027-01-01&status=${status}&roster=false&limit=1000`)).classes.filter(
      ({ seriesUuid }) => seriesUuid === uuid,
    );
  return {
    uuid,
    path: `/timetable/${uuid}`,
    classes,
    dates: async (status?) => (await classes(status)).map(({ time }) => time.slice(5, 10)),
    starts: async () => startsOf(await classes()),
    /** The path of its class on that date. */
    on: async (date) => `/classes/${(await classes()).find(({ time }) => time.slice(5, 10) === date).uuid}`,
    shown: async () => (await admin.read('/timetable')).entries.find((entry) => entry.uuid === uuid),
  };
}

/** Such as `03-08 18:00`. */
export const startsOf = (rows) => rows.map(({ time }) => `${time.slice(5, 10)} ${time.slice(11, 16)}`);

/** `count` dates a week apart, each followed by `time` if there is one. */
export const weekly = (first: string, count: number, time?: string) =>
  Array.from({ length: count }, (_, week) => {
    const day = new Date(`2027-${first}`);
    day.setUTCDate(day.getUTCDate() + 7 * week);
    return day.toISOString().slice(5, 10) + (time ? ` ${time}` : '');
  });

/** Uses each part of the timetable once, so that every table has a row and every kind of event is stored. */
export async function useEverything({ studio, admin, trainer, ana }) {
  const priya = await studio.addTrainer({ displayName: 'Priya' });
  const roomUuid = await addRoom(admin);
  await ok(admin.patch(`/rooms/${roomUuid}`, { capacity: 10 }));
  const entry = await addEntry(admin, trainer, { roomUuid });
  const { classTypeUuid } = await entry.shown();
  await ok(admin.patch(`/class-types/${classTypeUuid}`, { color: '#2f9e44' }));
  const [moved, clashing] = [await entry.on('03-08'), await entry.on('03-15')];
  for (const path of [moved, clashing]) await ok(ana.post(`${path}/seats`));
  const training = await ana.book('2027-03-15T10:00:00Z', { trainerUuid: priya.uuid });
  await ok(
    admin.patch(moved, { time: '2027-03-08T19:00:00Z', durationMinutes: 45, trainerUuid: priya.uuid }),
  );
  await ok(admin.patch(clashing, { time: '2027-03-15T10:00:00Z' }));
  await ok(admin.delete(clashing));
  await ok(admin.put(`/trainings/${training}/trainer`, { trainerUuid: trainer.uuid }));
  const close = (date) => ok(admin.post('/closures', { from: date, to: date, cancelTrainings: true }));
  await close('2027-03-15');
  await ok(admin.delete(`/closures/${(await close('2027-03-16')).uuid}`));
  await ok(admin.patch(entry.path, { until: '2027-12-31' }));
  await ok(admin.post(`/trainers/${trainer.uuid}/time-off`, { from: '2027-06-07', to: '2027-06-14' }));
  await ok(
    admin.patch('/studio', { bookingHorizonWeeks: 14, maxBookingsPerWeek: 5, classBookingOpensDays: 60 }),
  );
  await ok(admin.delete(`${entry.path}/blocked/2027-06-07`));
  return entry;
}
