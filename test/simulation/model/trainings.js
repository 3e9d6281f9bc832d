import { cancel, compensation, isLate, promote, refusalsOf, sideOf, timeSetBy } from './booking.js';
import { isUpcoming, obstaclesTo } from './calendar.js';
import { roomFor } from './rooms.js';
import { isAdmin, runs, worksAs } from './studio.js';

const canSee = (actor, { attendee, trainer }) => actor.id === attendee || runs(actor, trainer);

/** A rule about one training. To an outsider it does not exist, and nothing can be done with a canceled one. */
const onTraining =
  (rule) =>
  (attempt, { training: name, form }) => {
    const { studio, actor, refuse } = attempt;
    const training = studio.trainings.get(name);
    if (refuse('training-not-found', !canSee(actor, training))) return;
    refuse('training-already-canceled', training.status === 'canceled');
    rule({ ...attempt, training, side: sideOf(actor, training), started: training.time <= studio.now }, form);
  };

function checkMove({ studio, refuse, training, side, started }, { time, outsideHours, requestedBy }) {
  refuse('forbidden', side === 'attendee' && Boolean(outsideHours || requestedBy));
  refuse('training-started', started);
  refuse('seat-cannot-move', Boolean(training.groupClass));
  refuse('time-in-past', time <= studio.now);
}

function checkSlot({ studio, refuse, training }, { time, outsideHours }, askedBy) {
  for (const slug of refusalsOf(studio, { ...training, time }, askedBy, { outsideHours })) refuse(slug);
}

function moveTo(attempt, move, side) {
  const { studio, training } = attempt;
  const { time, notes = training.notes } = move;
  if (time !== training.time) {
    checkSlot(attempt, move, move.by ?? side);
    studio.put('trainings', training.id, { room: roomFor(studio, { ...training, time }) });
    studio.put(
      'trainings',
      training.id,
      timeSetBy(studio, side, time, training, compensation(studio, training)),
    );
  }
  studio.put('trainings', training.id, { time, notes, proposal: undefined });
}

function proposalSeen({ refuse, training: { proposal } }, seenTime) {
  if (refuse('no-reschedule-requested', !proposal)) return undefined;
  refuse('proposal-changed', seenTime !== undefined && seenTime !== proposal.time);
  return proposal;
}

export const TRAINING_RULES = {
  cancel: onTraining((attempt, { requestedBy, waive }) => {
    const { actor, refuse, training, side, started } = attempt;
    refuse('forbidden', Boolean(waive) && side === 'attendee');
    refuse('training-started', started && !(isAdmin(actor) && side === 'trainer'));
    cancel(attempt, training, requestedBy ?? side, waive);
    if (training.groupClass) promote(attempt, training.groupClass);
  }),

  move: onTraining((attempt, move) => {
    const { studio, refuse, training, side } = attempt;
    checkMove(attempt, move);
    const needsApproval =
      isLate(studio, training.time, training) ||
      (side === 'trainer' && isLate(studio, move.time, training)) ||
      (side === 'attendee' && training.paid.some(({ expiry }) => expiry <= move.time));
    refuse('reschedule-needs-approval', needsApproval && !move.requestedBy);
    moveTo(attempt, move, side);
  }),

  propose: onTraining((attempt, move) => {
    checkMove(attempt, move);
    checkSlot(attempt, move, attempt.side);
    attempt.studio.put('trainings', attempt.training.id, { proposal: { ...move, by: attempt.side } });
  }),

  approve: onTraining((attempt, { seenTime }) => {
    attempt.refuse('training-started', attempt.started);
    const proposal = proposalSeen(attempt, seenTime);
    if (!proposal) return;
    attempt.refuse('cannot-approve-own-proposal', proposal.by === attempt.side);
    moveTo(attempt, proposal, 'attendee');
  }),

  reject: onTraining((attempt, { seenTime }) => {
    proposalSeen(attempt, seenTime);
    attempt.studio.put('trainings', attempt.training.id, { proposal: undefined });
  }),

  markAttendance: onTraining(({ studio, refuse, training, side, started }, { status }) => {
    refuse('forbidden', side === 'attendee');
    refuse('training-not-started', !started);
    studio.put('trainings', training.id, { status, proposal: undefined });
  }),

  changeTrainer({ studio, actor, refuse }, { training: name, trainer }) {
    if (refuse('forbidden', !isAdmin(actor))) return;
    const training = studio.trainings.get(name);
    refuse('training-already-canceled', training.status === 'canceled');
    refuse('training-started', training.time <= studio.now);
    refuse('seat-cannot-move', Boolean(training.groupClass));
    refuse('trainer-not-found', !worksAs(studio.people.get(trainer), 'trainer'));
    refuse('cannot-train-self', trainer === training.attendee);
    if (trainer === training.trainer) return;
    for (const slug of obstaclesTo(studio, { ...training, trainer }, { outsideHours: true })) refuse(slug);
    studio.put('trainings', name, {
      trainer,
      proposal: training.proposal?.by === 'trainer' ? undefined : training.proposal,
    });
  },

  cancelSeries({ studio, actor, refuse }, { series: name, form: { requestedBy, waive } }) {
    const series = studio.series.get(name);
    if (refuse('series-not-found', !canSee(actor, series))) return;
    const side = sideOf(actor, series);
    const toCome = series.trainings
      .map((id) => studio.trainings.get(id))
      .filter((each) => isUpcoming(studio, each) && canSee(actor, each));
    refuse('forbidden', Boolean(waive) && side === 'attendee');
    refuse('training-already-canceled', toCome.length === 0);
    for (const training of toCome) cancel({ studio, actor }, training, requestedBy ?? side, waive);
  },
};
