import { ClassesController } from './classes.controller.js';
import { HoursController } from './hours.controller.js';
import { SeriesController } from './series.controller.js';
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
];
