import { admin, ana, tom } from '../../../test/support/domain.js';
import { whichTrainer } from './default-trainer.js';

it.each([
  // who asks, whom they name, the studio's trainers, and who is meant
  [ana, 'priya', ['tom', 'priya'], 'priya'],
  [tom, 'priya', ['tom', 'priya'], 'priya'],
  [tom, undefined, ['priya', 'tom'], 'tom'],
  [ana, undefined, ['tom'], 'tom'],
  [admin, undefined, ['tom', 'priya'], 'trainer-required'],
  [ana, undefined, [], 'trainer-required'],
])('case %#', async (actor, named, trainers, expected) => {
  const directory = { trainerUuids: async (limit) => trainers.slice(0, limit) };
  expect(await whichTrainer(actor, named, directory).catch(({ slug }) => slug)).toBe(expected);
});
