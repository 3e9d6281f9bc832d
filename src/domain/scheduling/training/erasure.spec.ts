import { eraseTrainingNotes, hasNotes } from './erasure.js';

it.each([
  [{ notes: '' }, undefined],
  [{ notes: 'Sore knee' }, { notes: '' }],
  [
    { notes: '', proposal: { time: 5, notes: 'Sore knee' } },
    { notes: '', proposal: { time: 5 } },
  ],
])('an erasure turns a training with %j into %j', (training, left) => {
  expect([hasNotes(training), eraseTrainingNotes(training)]).toEqual([left !== undefined, left]);
});
