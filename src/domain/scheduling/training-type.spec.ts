import { verdict } from '../../../test/support/domain.js';
import { DEFAULT_TYPE, TrainingType } from './training-type.js';

it('a new training type costs one credit, and has no buffer', () => {
  const { state, events } = TrainingType.add('type', { name: ' Stretch ', durationMinutes: 30 });
  expect(state).toEqual({
    uuid: 'type',
    name: 'Stretch',
    durationMinutes: 30,
    bufferMinutes: 0,
    credits: 1,
    active: true,
  });
  expect(events).toEqual([{ type: 'training-type.created', data: { typeUuid: 'type' } }]);
});

it('a training type records only a change that is valid and makes a difference', () => {
  const type = TrainingType.restore(DEFAULT_TYPE);
  type.change({ credits: 1 });
  expect(verdict(() => type.change({ credits: -1 }))).toBe('invalid credits');
  type.change({ active: false });
  expect(type.state).toEqual({ ...DEFAULT_TYPE, active: false });
  expect(type.events).toEqual([
    { type: 'training-type.changed', data: { typeUuid: DEFAULT_TYPE.uuid, fields: ['active'] } },
  ]);
});
