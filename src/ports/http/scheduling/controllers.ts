import { ClassTypesController } from './class-types.controller.js';
import { ClassesController } from './classes.controller.js';
import { ClosuresController } from './closures.controller.js';
import { HoursController } from './hours.controller.js';
import { OverviewController } from './overview.controller.js';
import { RoomsController } from './rooms.controller.js';
import { SeriesController } from './series.controller.js';
import { TimetableController } from './timetable.controller.js';
import { TrainersController } from './trainers.controller.js';
import { TrainingTypesController } from './training-types.controller.js';
import { TrainingsController } from './trainings.controller.js';

export const SCHEDULING_CONTROLLERS = [
  TrainingTypesController,
  TrainersController,
  HoursController,
  TrainingsController,
  SeriesController,
  ClassesController,
  ClassTypesController,
  RoomsController,
  TimetableController,
  ClosuresController,
  OverviewController,
];
