import { Global, Module } from '@nestjs/common';
import { StoreCalendarReadModel } from '../../adapters/store/scheduling/calendar.read-model.js';
import { SchedulingCheck } from '../../adapters/store/scheduling/checks/scheduling.check.js';
import { StoreClassesReadModel } from '../../adapters/store/scheduling/classes.read-model.js';
import { StoreLedgerTrainings } from '../../adapters/store/scheduling/ledger-trainings.read-model.js';
import { SchedulingErasure } from '../../adapters/store/scheduling/scheduling.erasure.js';
import { StoreSchedulingUnitOfWork } from '../../adapters/store/scheduling/scheduling.unit-of-work.js';
import { StoreTrainingTypesReadModel } from '../../adapters/store/scheduling/training-types.read-model.js';
import { StoreTrainingsReadModel } from '../../adapters/store/scheduling/trainings.read-model.js';
import { LedgerTrainings } from '../../app/billing/credits/credits.read-model.js';
import { UserBookings } from '../../app/identity/access.js';
import { ReleaseBookings } from '../../app/scheduling/booking/release-bookings.js';
import { CalendarWording } from '../../app/scheduling/calendar/calendar.audit.js';
import { CalendarReadModel } from '../../app/scheduling/calendar/calendar.read-model.js';
import { GetHourGridHandler } from '../../app/scheduling/calendar/get-hour-grid.query.js';
import { GetScheduleHandler } from '../../app/scheduling/calendar/get-schedule.query.js';
import { IsHourAvailableHandler } from '../../app/scheduling/calendar/is-hour-available.query.js';
import { KeepDaysOff } from '../../app/scheduling/calendar/keep-days-off.js';
import { ListTrainersHandler } from '../../app/scheduling/calendar/list-trainers.query.js';
import { SetHoursHandler } from '../../app/scheduling/calendar/set-hours.command.js';
import { SetScheduleHandler } from '../../app/scheduling/calendar/set-schedule.command.js';
import { CancelClassHandler } from '../../app/scheduling/classes/cancel-class.command.js';
import { ClassesWording } from '../../app/scheduling/classes/classes.audit.js';
import { ClassesReadModel } from '../../app/scheduling/classes/classes.read-model.js';
import { EditClassHandler } from '../../app/scheduling/classes/edit-class.command.js';
import { GetClassHandler } from '../../app/scheduling/classes/get-class.query.js';
import { JoinClassHandler } from '../../app/scheduling/classes/join-class.command.js';
import { JoinWaitlistHandler } from '../../app/scheduling/classes/join-waitlist.command.js';
import { LeaveWaitlistHandler } from '../../app/scheduling/classes/leave-waitlist.command.js';
import { ListClassesHandler } from '../../app/scheduling/classes/list-classes.query.js';
import { ScheduleClassHandler } from '../../app/scheduling/classes/schedule-class.command.js';
import { SchedulingUnitOfWork } from '../../app/scheduling/scheduling.unit-of-work.js';
import { ListTimeOffHandler } from '../../app/scheduling/time-off/list-time-off.query.js';
import { RemoveTimeOffHandler } from '../../app/scheduling/time-off/remove-time-off.command.js';
import { TakeTimeOffHandler } from '../../app/scheduling/time-off/take-time-off.command.js';
import { AddTrainingTypeHandler } from '../../app/scheduling/training-types/add-training-type.command.js';
import { ChangeTrainingTypeHandler } from '../../app/scheduling/training-types/change-training-type.command.js';
import { ListTrainingTypesHandler } from '../../app/scheduling/training-types/list-training-types.query.js';
import { OpenStudioHandler } from '../../app/scheduling/training-types/open-studio.command.js';
import { TrainingTypesWording } from '../../app/scheduling/training-types/training-types.audit.js';
import { TrainingTypesReadModel } from '../../app/scheduling/training-types/training-types.read-model.js';
import { ApproveRescheduleHandler } from '../../app/scheduling/trainings/approve-reschedule.command.js';
import { BookSeriesHandler } from '../../app/scheduling/trainings/book-series.command.js';
import { BookTrainingHandler } from '../../app/scheduling/trainings/book-training.command.js';
import { CancelSeriesHandler } from '../../app/scheduling/trainings/cancel-series.command.js';
import { CancelTrainingHandler } from '../../app/scheduling/trainings/cancel-training.command.js';
import { FindSlotsHandler } from '../../app/scheduling/trainings/find-slots.query.js';
import { GetTrainingHandler } from '../../app/scheduling/trainings/get-training.query.js';
import { ListTrainingsHandler } from '../../app/scheduling/trainings/list-trainings.query.js';
import { MarkAttendanceHandler } from '../../app/scheduling/trainings/mark-attendance.command.js';
import { ProposeRescheduleHandler } from '../../app/scheduling/trainings/propose-reschedule.command.js';
import { RejectRescheduleHandler } from '../../app/scheduling/trainings/reject-reschedule.command.js';
import { RescheduleTrainingHandler } from '../../app/scheduling/trainings/reschedule-training.command.js';
import { TrainingsWording } from '../../app/scheduling/trainings/trainings.audit.js';
import { TrainingsReadModel } from '../../app/scheduling/trainings/trainings.read-model.js';
import { TimeZoneListener } from '../../app/studio/change-studio.command.js';
import { StudioModule } from './studio.module.js';

const HANDLERS = [
  GetHourGridHandler,
  GetScheduleHandler,
  IsHourAvailableHandler,
  ListTrainersHandler,
  SetHoursHandler,
  SetScheduleHandler,
  CancelClassHandler,
  EditClassHandler,
  GetClassHandler,
  JoinClassHandler,
  JoinWaitlistHandler,
  LeaveWaitlistHandler,
  ListClassesHandler,
  ScheduleClassHandler,
  ListTimeOffHandler,
  RemoveTimeOffHandler,
  TakeTimeOffHandler,
  AddTrainingTypeHandler,
  ChangeTrainingTypeHandler,
  ListTrainingTypesHandler,
  OpenStudioHandler,
  ApproveRescheduleHandler,
  BookSeriesHandler,
  BookTrainingHandler,
  CancelSeriesHandler,
  CancelTrainingHandler,
  FindSlotsHandler,
  GetTrainingHandler,
  ListTrainingsHandler,
  MarkAttendanceHandler,
  ProposeRescheduleHandler,
  RejectRescheduleHandler,
  RescheduleTrainingHandler,
];

const ADAPTERS = [
  { provide: SchedulingUnitOfWork, useClass: StoreSchedulingUnitOfWork },
  { provide: CalendarReadModel, useClass: StoreCalendarReadModel },
  { provide: ClassesReadModel, useClass: StoreClassesReadModel },
  { provide: TrainingsReadModel, useClass: StoreTrainingsReadModel },
  { provide: TrainingTypesReadModel, useClass: StoreTrainingTypesReadModel },
];

/** What lower contexts ask for. They cannot import this module, which is why it is global. */
const FOR_LOWER_CONTEXTS = [
  { provide: LedgerTrainings, useClass: StoreLedgerTrainings },
  { provide: TimeZoneListener, useClass: KeepDaysOff },
  { provide: UserBookings, useClass: ReleaseBookings },
];

/** Found through the `Registry`. */
const REGISTERED = [
  CalendarWording,
  ClassesWording,
  TrainingTypesWording,
  TrainingsWording,
  SchedulingCheck,
  SchedulingErasure,
];

@Global()
@Module({
  imports: [StudioModule],
  providers: [...HANDLERS, ...ADAPTERS, ...FOR_LOWER_CONTEXTS, ...REGISTERED],
  exports: [CalendarReadModel, ClassesReadModel, TrainingsReadModel, ...FOR_LOWER_CONTEXTS],
})
export class SchedulingModule {}
