import { trainingsTable } from '../../src/adapters/store/scheduling/trainings.table.js';
import { type Client, ok } from './client.js';
import { at } from './clock.js';
import { aroundStore } from './watch-store.js';

/** A class of an hour on Friday 5 March at 10:00, with the routes that concern it. */
export async function scheduleClass(trainer: Client, details = {}) {
  const form = { name: 'Kettlebells', time: at(5), durationMinutes: 60, capacity: 3, ...details };
  const { uuid, classUuids } = await ok(trainer.post('/classes', form));
  const path = `/classes/${uuid}`;
  return {
    uuid,
    classUuids,
    path,
    join: (person, body?, headers?) => person.post(`${path}/seats`, body, headers),
    seat: async (person, body?) => (await ok(person.post(`${path}/seats`, body))).uuid,
    wait: (person) => person.put(`${path}/waitlist`),
  };
}

export const balancesOf = (people) => Promise.all(people.map((person) => person.balance()));

/** For `wrapStore`: notes how many trainings each commit that has any writes. */
export function countingCommits() {
  const sizes = [];
  const wrapStore = aroundStore((name, proceed, [writes]) => {
    const trainings = name === 'commit' ? writes.filter(({ table }) => table === trainingsTable) : [];
    if (trainings.length > 0) sizes.push(trainings.length);
    return proceed();
  });
  return { sizes, wrapStore };
}
