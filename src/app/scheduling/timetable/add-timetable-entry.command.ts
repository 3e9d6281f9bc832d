import { Command, CommandHandler, type ICommandHandler } from '@nestjs/cqrs';
import { type Actor, assertRunsCalendarOf, assertStaff } from '../../../domain/actor.js';
import { invalidField } from '../../../domain/errors.js';
import { whichTrainer } from '../../../domain/scheduling/default-trainer.js';
import { type ClassDetails, classDetails } from '../../../domain/scheduling/group-class/class-type.js';
import { dateInStudio } from '../../../domain/scheduling/timetable/state.js';
import { type NewEntry, TimetableEntry } from '../../../domain/scheduling/timetable/timetable-entry.js';
import { newUuid } from '../../new-uuid.js';
import { CalendarReadModel } from '../calendar/calendar.read-model.js';
import { SchedulingUnitOfWork } from '../scheduling.unit-of-work.js';
import { makeNewDates } from './make-dates.js';

export interface EntryForm extends Omit<NewEntry, 'uuid' | 'template'>, Partial<ClassDetails> {
  readonly trainerUuid?: string;
  readonly roomUuid?: string;
  readonly startTime: string;
  readonly skipUnavailable?: boolean;
}

export class AddTimetableEntry extends Command<{ uuid: string }> {
  constructor(
    readonly actor: Actor,
    readonly form: EntryForm,
  ) {
    super();
  }
}

@CommandHandler(AddTimetableEntry)
export class AddTimetableEntryHandler implements ICommandHandler<AddTimetableEntry> {
  constructor(
    private readonly unitOfWork: SchedulingUnitOfWork,
    private readonly calendars: CalendarReadModel,
  ) {}

  async execute({ actor, form }: AddTimetableEntry): Promise<{ uuid: string }> {
    assertStaff(actor, 'error.forbidden.scheduleClass');
    const trainerUuid = await whichTrainer(actor, form.trainerUuid, this.calendars);
    assertRunsCalendarOf(actor, trainerUuid);
    const { classTypeUuid, roomUuid, days, startTime, from, until } = form;
    const uuid = newUuid();
    await this.unitOfWork.run({ actor, lock: trainerUuid }, async (transaction) => {
      const { users, classTypes, rooms, studio, timetable, now } = transaction;
      await users.getTrainer(trainerUuid);
      if (roomUuid !== undefined) await rooms.get(roomUuid);
      const template = {
        ...classDetails(form, await classTypes.get(classTypeUuid)),
        trainerUuid,
        roomUuid,
        startTime,
      };
      const today = dateInStudio(await studio.settings(), now);
      const entry = TimetableEntry.create({ uuid, classTypeUuid, template, days, from, until }, today);
      if ((await makeNewDates(transaction, entry, form.skipUnavailable)) === 0)
        throw invalidField('error.timetable.noDates', { field: 'until' });
      timetable.add(entry);
    });
    return { uuid };
  }
}
