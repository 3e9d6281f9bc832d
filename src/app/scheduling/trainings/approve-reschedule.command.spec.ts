import { admin, ana, otherAttendee, TIME, tom } from '../../../../test/support/domain.js';
import { inMemoryStudio } from '../../../../test/support/in-memory-studio.js';
import { DAY, HOUR } from '../../../domain/time/durations.js';
import { ApproveReschedule, ApproveRescheduleHandler } from './approve-reschedule.command.js';
import { ProposeReschedule, ProposeRescheduleHandler } from './propose-reschedule.command.js';

const LATER = TIME + DAY;
const NIGHT = TIME + 12 * HOUR;

async function proposed(by, move) {
  const studio = await inMemoryStudio();
  const { uuid } = await studio.book(ana);
  await new ProposeRescheduleHandler(studio.unitOfWork).execute(new ProposeReschedule(by, uuid, move));
  const approve = (actor, seenTime?) =>
    new ApproveRescheduleHandler(studio.unitOfWork).execute(new ApproveReschedule(actor, uuid, seenTime));
  return { ...studio, approve };
}

it.each([
  // who proposes what, and who approves
  ['the attendee', 'the trainer', ana, { time: LATER }, tom],
  ['the attendee', 'an admin', ana, { time: LATER }, admin],
  ['the trainer', 'the attendee', tom, { time: LATER }, ana],
  ['the trainer, outside the open hours,', 'the attendee', tom, { time: NIGHT, outsideHours: true }, ana],
])(
  'what %s proposes and %s approves moves both calendars, and no credits',
  async (_, __, by, move, approver) => {
    const studio = await proposed(by, move);

    await studio.approve(approver, move.time);

    expect(await studio.trainings()).toMatchObject([{ time: move.time, proposal: undefined }]);
    expect([await studio.reserved(ana), await studio.reserved(tom)]).toEqual([[move.time], [move.time]]);
    expect(await studio.balance()).toBe(4);
  },
);

it.each([
  // the refusal, what happens after Ana's proposal, who approves, and the time that they saw
  ['cannot-approve-own-proposal', undefined, ana, LATER],
  ['training-not-found', undefined, otherAttendee, LATER],
  ['proposal-changed', undefined, tom, LATER + HOUR],
  ['hour-not-available', (studio) => studio.book(otherAttendee, { time: LATER }), tom, LATER],
  ['training-started', (studio) => (studio.clock.time = TIME), tom, LATER],
])('%s leaves the training and its proposal as they are', async (slug, meanwhile, approver, seenTime) => {
  const studio = await proposed(ana, { time: LATER });
  await meanwhile?.(studio);

  await expect(studio.approve(approver, seenTime)).rejects.toMatchObject({ slug });

  expect((await studio.trainings())[0]).toMatchObject({ time: TIME, proposal: { time: LATER } });
  expect(await studio.reserved(ana)).toEqual([TIME]);
});
