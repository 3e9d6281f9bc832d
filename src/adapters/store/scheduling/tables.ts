import { calendarDaysTable, schedulesTable, timeOffTable } from './calendar.table.js';
import { classesTable } from './classes.table.js';
import { trainingTypesTable } from './training-types.table.js';
import { seriesTable, trainingsTable } from './trainings.table.js';

export const SCHEDULING_TABLES = [
  trainingTypesTable,
  schedulesTable,
  timeOffTable,
  calendarDaysTable,
  classesTable,
  seriesTable,
  trainingsTable,
];
