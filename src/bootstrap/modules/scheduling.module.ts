import { Global, Module } from '@nestjs/common';
import { StoreCalendarReadModel } from '../../adapters/store/scheduling/calendar.read-model.js';
import { SchedulingCheck } from '../../adapters/store/scheduling/checks/scheduling.check.js';
import { TimetableCheck } from '../../adapters/store/scheduling/checks/timetable.check.js';
import { StoreClassTypesReadModel } from '../../adapters/store/scheduling/class-types.read-model.js';
import { StoreClassesReadModel } from '../../adapters/store/scheduling/classes.read-model.js';
import { StoreClosuresReadModel } from '../../adapters/store/scheduling/closures.read-model.js';
import { StoreLedgerTrainings } from '../../adapters/store/scheduling/ledger-trainings.read-model.js';
import { StoreRoomsReadModel } from '../../adapters/store/scheduling/rooms.read-model.js';
import { SchedulingErasure } from '../../adapters/store/scheduling/scheduling.erasure.js';
import { StoreSchedulingUnitOfWork } from '../../adapters/store/scheduling/scheduling.unit-of-work.js';
import { StoreTimetableReadModel } from '../../adapters/store/scheduling/timetable.read-model.js';
import { StoreTrainingTypesReadModel } from '../../adapters/store/scheduling/training-types.read-model.js';
import { StoreTrainingsReadModel } from '../../adapters/store/scheduling/trainings.read-model.js';
import { Bookings } from '../../app/billing/bookings.js';
import { LedgerTrainings } from '../../app/billing/credits/credits.read-model.js';
import { UserBookings } from '../../app/identity/access.js';
import { ReleaseBookings } from '../../app/scheduling/booking/release-bookings.js';
import { CalendarWording } from '../../app/scheduling/calendar/calendar.audit.js';
import { CalendarReadModel } from '../../app/scheduling/calendar/calendar.read-model.js';
import { GetHourGridHandler } from '../../app/scheduling/calendar/get-hour-grid.query.js';
import { GetScheduleHandler } from '../../app/scheduling/calendar/get-schedule.query.js';
import { IsHourAvailableHandler } from '../../app/scheduling/calendar/is-hour-available.query.js';
import { ListTrainersHandler } from '../../app/scheduling/calendar/list-trainers.query.js';
import { SetHoursHandler } from '../../app/scheduling/calendar/set-hours.command.js';
import { SetScheduleHandler } from '../../app/scheduling/calendar/set-schedule.command.js';
import { AddClassTypeHandler } from '../../app/scheduling/class-types/add-class-type.command.js';
import { ChangeClassTypeHandler } from '../../app/scheduling/class-types/change-class-type.command.js';
import { ClassTypesWording } from '../../app/scheduling/class-types/class-types.audit.js';
import { ClassTypesReadModel } from '../../app/scheduling/class-types/class-types.read-model.js';
import { ListClassTypesHandler } from '../../app/scheduling/class-types/list-class-types.query.js';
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
import { ClearClosuresHandler } from '../../app/scheduling/closures/clear-closures.command.js';
import { CloseStudioHandler } from '../../app/scheduling/closures/close-studio.command.js';
import { ClosureClearer } from '../../app/scheduling/closures/closure-clearer.js';
import { ClosuresWording } from '../../app/scheduling/closures/closures.audit.js';
import { ClosuresReadModel } from '../../app/scheduling/closures/closures.read-model.js';
import { ListClosuresHandler } from '../../app/scheduling/closures/list-closures.query.js';
import { RemoveClosureHandler } from '../../app/scheduling/closures/remove-closure.command.js';
import { OrderBookings } from '../../app/scheduling/orders/order-bookings.js';
import { FindCoverHandler } from '../../app/scheduling/overview/find-cover.query.js';
import { GetStudioScheduleHandler } from '../../app/scheduling/overview/get-studio-schedule.query.js';
import { AddRoomHandler } from '../../app/scheduling/rooms/add-room.command.js';
import { ChangeRoomHandler } from '../../app/scheduling/rooms/change-room.command.js';
import { ListRoomsHandler } from '../../app/scheduling/rooms/list-rooms.query.js';
import { RoomsWording } from '../../app/scheduling/rooms/rooms.audit.js';
import { RoomsReadModel } from '../../app/scheduling/rooms/rooms.read-model.js';
import { SchedulingUnitOfWork } from '../../app/scheduling/scheduling.unit-of-work.js';
import { ListTimeOffHandler } from '../../app/scheduling/time-off/list-time-off.query.js';
import { RemoveTimeOffHandler } from '../../app/scheduling/time-off/remove-time-off.command.js';
import { TakeTimeOffHandler } from '../../app/scheduling/time-off/take-time-off.command.js';
import { AddTimetableEntryHandler } from '../../app/scheduling/timetable/add-timetable-entry.command.js';
import { ChangeTimetableEntryHandler } from '../../app/scheduling/timetable/change-timetable-entry.command.js';
import { DismissBlockedDateHandler } from '../../app/scheduling/timetable/dismiss-blocked-date.command.js';
import { ExtendTimetableHandler } from '../../app/scheduling/timetable/extend-timetable.command.js';
import { FollowSettings } from '../../app/scheduling/timetable/follow-settings.js';
import { ListTimetableHandler } from '../../app/scheduling/timetable/list-timetable.query.js';
import { RetryBlockedDatesHandler } from '../../app/scheduling/timetable/retry-blocked-dates.command.js';
import { TimetableExtender } from '../../app/scheduling/timetable/timetable-extender.js';
import { TimetableWording } from '../../app/scheduling/timetable/timetable.audit.js';
import { TimetableReadModel } from '../../app/scheduling/timetable/timetable.read-model.js';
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
import { ChangeTrainerHandler } from '../../app/scheduling/trainings/change-trainer.command.js';
import { FindSlotsHandler } from '../../app/scheduling/trainings/find-slots.query.js';
import { GetTrainingHandler } from '../../app/scheduling/trainings/get-training.query.js';
import { ListTrainingsHandler } from '../../app/scheduling/trainings/list-trainings.query.js';
import { MarkAttendanceHandler } from '../../app/scheduling/trainings/mark-attendance.command.js';
import { ProposeRescheduleHandler } from '../../app/scheduling/trainings/propose-reschedule.command.js';
import { RejectRescheduleHandler } from '../../app/scheduling/trainings/reject-reschedule.command.js';
import { RescheduleTrainingHandler } from '../../app/scheduling/trainings/reschedule-training.command.js';
import { TrainingsWording } from '../../app/scheduling/trainings/trainings.audit.js';
import { TrainingsReadModel } from '../../app/scheduling/trainings/trainings.read-model.js';
import { SettingsListener } from '../../app/studio/change-studio.command.js';
import { StudioModule } from './studio.module.js';

const HANDLERS = [
  GetHourGridHandler,
  GetScheduleHandler,
  IsHourAvailableHandler,
  ListTrainersHandler,
  SetHoursHandler,
  SetScheduleHandler,
  AddClassTypeHandler,
  ChangeClassTypeHandler,
  ListClassTypesHandler,
  CancelClassHandler,
  EditClassHandler,
  GetClassHandler,
  JoinClassHandler,
  JoinWaitlistHandler,
  LeaveWaitlistHandler,
  ListClassesHandler,
  ScheduleClassHandler,
  ClearClosuresHandler,
  CloseStudioHandler,
  ListClosuresHandler,
  RemoveClosureHandler,
  FindCoverHandler,
  GetStudioScheduleHandler,
  AddRoomHandler,
  ChangeRoomHandler,
  ListRoomsHandler,
  ListTimeOffHandler,
  RemoveTimeOffHandler,
  TakeTimeOffHandler,
  AddTimetableEntryHandler,
  ChangeTimetableEntryHandler,
  DismissBlockedDateHandler,
  ExtendTimetableHandler,
  ListTimetableHandler,
  RetryBlockedDatesHandler,
  AddTrainingTypeHandler,
  ChangeTrainingTypeHandler,
  ListTrainingTypesHandler,
  OpenStudioHandler,
  ApproveRescheduleHandler,
  BookSeriesHandler,
  BookTrainingHandler,
  CancelSeriesHandler,
  CancelTrainingHandler,
  ChangeTrainerHandler,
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
  { provide: ClassTypesReadModel, useClass: StoreClassTypesReadModel },
  { provide: ClosuresReadModel, useClass: StoreClosuresReadModel },
  { provide: RoomsReadModel, useClass: StoreRoomsReadModel },
  { provide: TimetableReadModel, useClass: StoreTimetableReadModel },
];

/** What lower contexts ask for. They cannot import this module, which is why it is global. */
const FOR_LOWER_CONTEXTS = [
  { provide: Bookings, useClass: OrderBookings },
  { provide: LedgerTrainings, useClass: StoreLedgerTrainings },
  { provide: SettingsListener, useClass: FollowSettings },
  { provide: UserBookings, useClass: ReleaseBookings },
];

/** Found through the `Registry`. */
const REGISTERED = [
  CalendarWording,
  ClassesWording,
  TrainingTypesWording,
  TrainingsWording,
  ClassTypesWording,
  ClosuresWording,
  RoomsWording,
  TimetableWording,
  SchedulingCheck,
  TimetableCheck,
  SchedulingErasure,
];

@Global()
@Module({
  imports: [StudioModule],
  providers: [
    ...HANDLERS,
    ...ADAPTERS,
    ...FOR_LOWER_CONTEXTS,
    ...REGISTERED,
    ClosureClearer,
    TimetableExtender,
  ],
  exports: [CalendarReadModel, ClassesReadModel, TrainingsReadModel, ...FOR_LOWER_CONTEXTS],
})
export class SchedulingModule {}
