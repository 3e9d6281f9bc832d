// The rules of docs/rules.md, classes.md, timetable.md and shop.md, for one command at a time. Nothing here comes from src/.
import { BOOKING_RULES } from './booking.js';
import { BYSTANDER_RULES } from './bystanders.js';
import { CLASS_CHANGE_RULES } from './class-changes.js';
import { CLASS_RULES } from './classes.js';
import { CLOSURE_RULES } from './closures.js';
import { CREDIT_RULES } from './credits.js';
import { HOURS_RULES } from './hours.js';
import { ORDER_RULES } from './orders.js';
import { PEOPLE_RULES, STUDIO_RULES } from './people.js';
import { REFUND_RULES } from './refunds.js';
import { ROOM_RULES } from './rooms.js';
import { SHOP_RULES } from './shop.js';
import { Studio } from './studio.js';
import { TIMETABLE_RULES } from './timetable.js';
import { TRAINING_RULES } from './trainings.js';

export const RULES = {
  ...BOOKING_RULES,
  ...TRAINING_RULES,
  ...CLASS_RULES,
  ...CLASS_CHANGE_RULES,
  ...TIMETABLE_RULES,
  ...ROOM_RULES,
  ...CLOSURE_RULES,
  ...CREDIT_RULES,
  ...SHOP_RULES,
  ...ORDER_RULES,
  ...REFUND_RULES,
  ...HOURS_RULES,
  ...PEOPLE_RULES,
  ...STUDIO_RULES,
  ...BYSTANDER_RULES,
};

export function newStudio() {
  const studio = new Studio();
  studio.put('types', 'default', { duration: 60, buffer: 0, cost: 1, active: true, age: 0 });
  return studio;
}

/**
 * Carries a command out, or changes nothing and returns every refusal that applies:
 * the rules do not say which of several reasons is given.
 */
export function apply(studio, actor, command) {
  const refusals = [];
  const refuse = (slug, applies = true) => {
    if (applies) refusals.push(slug);
    return applies;
  };
  const before = studio.journal.length;
  const result = RULES[command.kind]({ studio, actor, refuse }, command);
  if (refusals.length === 0) return { result };
  studio.undoTo(before);
  return { refusals };
}
