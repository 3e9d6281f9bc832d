import { calendarDaysTable, schedulesTable, timeOffTable } from './calendar.table.js';
import { classTypesTable } from './class-types.table.js';
import { classesTable } from './classes.table.js';
import { closuresTable } from './closures.table.js';
import { roomDaysTable, roomsTable } from './rooms.table.js';
import { timetableTable } from './timetable.table.js';
import { trainingTypesTable } from './training-types.table.js';
import { seriesTable, trainingsTable } from './trainings.table.js';

export const SCHEDULING_TABLES = [
  trainingTypesTable,
  classTypesTable,
  roomsTable,
  roomDaysTable,
  timetableTable,
  closuresTable,
  schedulesTable,
  timeOffTable,
  calendarDaysTable,
  classesTable,
  seriesTable,
  trainingsTable,
];
