import { atLeast, optional, PERSON, type SchemaWriter } from './schema-writer.js';

export function createSecondSchema(schema: SchemaWriter): void {
  schema.table('row_migrations', { name: 'text', last_key: optional('text'), done: 'boolean' });
  schema.table('search_terms', { term: 'text', user_uuid: PERSON });
  schema.column('trainings', 'set_by_staff', 'json');
  schema.column('credit_accounts', 'expired_packs', 'json');
  schema.column('time_off', 'first_day', 'text');
  schema.column('time_off', 'last_day', 'text');
  schema.index('time_off', ['end', 'uuid']);
  createTimetable(schema);
}

function createTimetable(schema: SchemaWriter): void {
  schema.table('rooms', {
    uuid: 'text',
    name: 'text',
    capacity: optional(atLeast('capacity', 1)),
    active: 'boolean',
    resized_at: optional('instant'),
  });
  schema.table('room_days', {
    id: 'text',
    room_uuid: { type: 'text', references: 'rooms.uuid' },
    reservations: 'json',
  });
  schema.table('class_types', {
    uuid: 'text',
    name: 'text',
    description: optional('text'),
    color: optional('text'),
    duration_minutes: atLeast('duration_minutes', 1),
    capacity: atLeast('capacity', 1),
    credits: atLeast('credits', 0),
    active: 'boolean',
  });
  schema.table('timetable_entries', {
    uuid: 'text',
    class_type_uuid: { type: 'text', references: 'class_types.uuid' },
    template: 'json',
    from: 'text',
    until: optional('text'),
    next_dates: 'json',
    unmade: 'json',
    extended_through: optional('text'),
  });
  schema.index('timetable_entries', ['extended_through', 'uuid'], 'extended_through');
  schema.table('closures', {
    uuid: 'text',
    start: 'instant',
    end: { type: 'instant', check: '"end" > "start"' },
    reason: optional('text'),
    clearing_for: optional('json'),
    batches: 'integer',
    cleared_at: optional('instant'),
    is_pending: 'boolean',
  });
  schema.index('closures', ['end', 'uuid']);
  schema.index('closures', ['is_pending', 'uuid']);

  schema.column('classes', 'class_type_uuid', 'text');
  schema.column('classes', 'room_uuid', 'text');
  schema.column('classes', 'timetable_date', 'text');
  schema.index('classes', ['series_uuid', 'time', 'uuid'], 'series_uuid');
  schema.index('classes', ['room_uuid', 'time', 'uuid'], 'room_uuid');
  schema.column('trainings', 'room_uuid', 'text');
  schema.column('trainings', 'free_until_start', 'boolean');
  schema.column('training_types', 'room_uuids', 'json');
  schema.column('studio', 'class_booking_opens_days', 'integer');
  schema.column('studio', 'max_bookings_per_week', 'integer');
  schema.column('studio', 'closed_times', 'json');
}
