import { NestFactory } from '@nestjs/core';
import { UnreliableStore } from './unreliable-store.js';

const commandsIn = (folder, names) => names.split(' ').map((name) => `app/${folder}/${name}.command`);

const MODULES = [
  ...['app-context', 'app.module', 'create-log', 'open-store', 'settings/settings'].map(
    (name) => `bootstrap/${name}`,
  ),
  ...['store', 'reading', 'schema/tables'].map((name) => `adapters/store/${name}`),
  'app/pipeline',
  'app/back-office/integrity/verify-studio.query',
  'app/billing/credits/get-credits.query',
  'app/billing/orders/get-order.query',
  'app/back-office/reports/get-revenue.query',
  'domain/actor',
  'domain/scheduling/training-type',
  ...commandsIn('studio', 'change-studio'),
  ...commandsIn('identity/auth', 'sign-up'),
  ...commandsIn('identity/users', 'add-user change-user invite-user'),
  ...commandsIn('billing/credits', 'adjust-credits'),
  ...commandsIn('billing/shop', 'add-product change-product add-discount-code delete-discount-code'),
  ...commandsIn('billing/orders', 'place-order mark-order-paid cancel-order settle-order refund-order'),
  ...commandsIn('scheduling/calendar', 'set-schedule set-hours'),
  ...commandsIn('scheduling/classes', 'schedule-class edit-class cancel-class'),
  ...commandsIn('scheduling/classes', 'join-class join-waitlist leave-waitlist'),
  ...commandsIn('scheduling/closures', 'close-studio clear-closures remove-closure'),
  ...commandsIn('scheduling/class-types', 'add-class-type'),
  ...commandsIn('scheduling/timetable', 'add-timetable-entry extend-timetable'),
  ...commandsIn('scheduling/rooms', 'add-room change-room'),
  ...commandsIn('scheduling/time-off', 'take-time-off remove-time-off'),
  ...commandsIn('scheduling/training-types', 'open-studio add-training-type change-training-type'),
  ...commandsIn('scheduling/trainings', 'book-training book-series cancel-training cancel-series'),
  ...commandsIn('scheduling/trainings', 'mark-attendance reschedule-training change-trainer'),
  ...commandsIn('scheduling/trainings', 'propose-reschedule approve-reschedule reject-reschedule'),
  ...commandsIn('messaging/feeds', 'create-feed'),
  ...commandsIn('messaging/outbox', 'fan-out-events'),
  ...commandsIn('back-office/import-export', 'import-members'),
  ...commandsIn('back-office/maintenance', 'remove-expired'),
  ...commandsIn('back-office/privacy', 'erase-user'),
];

/**
 * Two replicas of Spotter's core, with one clock. They outlive an episode, which only gives them a new store.
 * `load` imports a module: from src/ in a test, from dist/ otherwise.
 */
export async function startProduct(load) {
  const code = {};
  for (const path of MODULES) Object.assign(code, await load(path));
  const clock = { time: 0, now: () => clock.time };
  const replicas = [await startReplica(code, clock), await startReplica(code, clock)];
  return {
    code,
    clock,
    replicas,
    async connect(url) {
      const { database } = code.readSettings({ SPOTTER_DATABASE: url });
      for (const { store } of replicas) store.real = (await code.openMigratedStore(database)).store;
    },
    disconnect: () => Promise.all(replicas.map(({ store }) => store.real.close())),
    stop: () => Promise.all(replicas.map(({ app }) => app.close())),
  };
}

async function startReplica(code, clock) {
  const settings = code.readSettings({});
  const store = new UnreliableStore(code);
  // A real hash takes as long as a hundred commands, and nobody signs in here.
  const hasher = { hash: async () => 'not a hash' };
  const dependencies = { settings, store, clock, hasher, log: code.createLog('error', process.stderr) };
  const core = code.AppModule.with(
    dependencies,
    code.publicUrlOf(settings, () => settings.port),
  );
  const app = await NestFactory.createApplicationContext(core, code.NEST_OPTIONS);
  return { app, store, commands: app.get(code.CommandPipeline), queries: app.get(code.QueryPipeline) };
}

function upload(members) {
  const rows = members.map(({ email, credits, expires = '' }) => `${email},Member,${credits},${expires}`);
  return { read: () => [Buffer.from(['email,name,credits,expires', ...rows].join('\n'))] };
}

/** The real command for a simulated one, in which uuids have replaced the names. */
export function realCommand(code, actor, { kind, form, key, following, ...uuids }) {
  const { trainer, person, type, training, series, groupClass, timeOff, classType, room, rooms, closure } =
    uuids;
  const booking = () => ({ ...form, trainerUuid: trainer, userUuid: person, typeUuid: type });
  const { product, order, covers } = uuids;
  switch (kind) {
    case 'book':
      return new code.BookTraining(actor, booking(), key);
    case 'bookSeries':
      return new code.BookSeries(actor, booking(), key);
    case 'cancel':
      return new code.CancelTraining(actor, training, form);
    case 'cancelSeries':
      return new code.CancelSeries(actor, series, form);
    case 'move':
      return new code.RescheduleTraining(actor, training, form);
    case 'propose':
      return new code.ProposeReschedule(actor, training, form);
    case 'approve':
      return new code.ApproveReschedule(actor, training, form.seenTime);
    case 'reject':
      return new code.RejectReschedule(actor, training, form.seenTime);
    case 'markAttendance':
      return new code.MarkAttendance(actor, training, form.status);
    case 'scheduleClass':
      return new code.ScheduleClass(actor, { ...form, trainerUuid: trainer, roomUuid: room });
    case 'joinClass':
      return new code.JoinClass(actor, groupClass, person, key);
    case 'joinWaitlist':
      return new code.JoinWaitlist(actor, groupClass);
    case 'leaveWaitlist':
      return new code.LeaveWaitlist(actor, groupClass);
    case 'editClass':
      return new code.EditClass(
        actor,
        groupClass,
        { ...form, trainerUuid: trainer, roomUuid: room },
        { following },
      );
    case 'changeTrainer':
      return new code.ChangeTrainer(actor, training, trainer);
    case 'addClassType':
      return new code.AddClassType(actor, form);
    case 'addEntry':
      return new code.AddTimetableEntry(actor, {
        ...form,
        classTypeUuid: classType,
        trainerUuid: trainer,
        roomUuid: room,
      });
    case 'extendTimetable':
      return new code.ExtendTimetable();
    case 'addRoom':
      return new code.AddRoom(actor, form);
    case 'changeRoom':
      return new code.ChangeRoom(actor, room, form);
    case 'closeStudio':
      return new code.CloseStudio(actor, form);
    case 'removeClosure':
      return new code.RemoveClosure(actor, closure);
    case 'cancelClass':
      return new code.CancelClass(actor, groupClass, form);
    case 'adjustCredits':
      return new code.AdjustCredits(actor, person, form, key);
    case 'addProduct':
      return new code.AddProduct(actor, { ...form, kind: 'pack', covers });
    case 'changeProduct':
      return new code.ChangeProduct(actor, product, { ...form, covers });
    case 'addCode':
      return new code.AddDiscountCode(actor, { ...form, productUuids: product && [product] });
    case 'deleteCode':
      return new code.DeleteDiscountCode(actor, uuids.code);
    case 'placeOrder':
      return new code.PlaceOrder(actor, { ...form, productUuid: product, userUuid: person }, key);
    case 'buyAndBook': {
      const book = groupClass
        ? { classUuid: groupClass }
        : { ...form.book, trainerUuid: trainer, typeUuid: type };
      return new code.PlaceOrder(actor, { ...form, productUuid: product, userUuid: person, book });
    }
    case 'markPaid':
      return new code.MarkOrderPaid(actor, order, form.method);
    case 'cancelOrder':
      return new code.CancelOrder(actor, order);
    case 'settleOrder':
      return new code.SettleOrder(actor, { orderUuid: order });
    case 'refundOrder':
      return new code.RefundOrder(actor, order, form, key);
    case 'setSchedule':
      return new code.SetSchedule(actor, trainer, form);
    case 'openHours':
      return new code.SetHours(actor, 'open', { ...form, trainerUuid: trainer });
    case 'closeHours':
      return new code.SetHours(actor, 'close', { ...form, trainerUuid: trainer });
    case 'takeTimeOff':
      return new code.TakeTimeOff(actor, trainer, form);
    case 'removeTimeOff':
      return new code.RemoveTimeOff(actor, trainer, timeOff);
    case 'addPerson':
      return new code.AddUser(actor, { ...form, displayName: 'Member' });
    case 'signUp':
      return new code.SignUp({ ...form, displayName: 'Member', password: 'a test passphrase' });
    case 'changePerson':
      return new code.ChangeUser(actor, person, form);
    case 'erasePerson':
      return new code.EraseUser(actor, person);
    case 'importMembers':
      return new code.ImportMembers(actor, upload(form.members));
    case 'changeSettings':
    case 'changeShop':
      return new code.ChangeStudio(actor, form);
    case 'addType':
      return new code.AddTrainingType(actor, { ...form, roomUuids: rooms });
    case 'changeType':
      return new code.ChangeTrainingType(actor, type, { ...form, roomUuids: rooms });
    case 'invite':
      return new code.InviteUser(actor, person);
    case 'createFeed':
      return new code.CreateFeed(actor);
    case 'removeExpired':
      return new code.RemoveExpired();
    case 'fanOutEvents':
      return new code.FanOutEvents();
  }
}
