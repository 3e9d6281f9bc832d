import type { ClassEvent } from '../../../../domain/scheduling/group-class/events.js';
import type { TrainingEvent } from '../../../../domain/scheduling/training/events.js';
import type { Instant } from '../../../../domain/time/instant.js';

export interface TrainingHistory {
  events: number;
  scheduled: number;
  canceled: number;
  /** Its first time plus the length of each move, which is the same in whatever order they are read. */
  time: Instant;
  givenBack: number;
}

export interface ClassHistory {
  scheduled: number;
  canceled: number;
}

/** What the events say has happened to trainings and classes. */
export class History {
  readonly trainings = new Map<string, TrainingHistory>();
  readonly classes = new Map<string, ClassHistory>();

  note(event: TrainingEvent | ClassEvent): void {
    this.#noteTraining(event);
    this.#noteClass(event);
  }

  #noteTraining(event: TrainingEvent | ClassEvent): void {
    if (!event.type.startsWith('training.') || !('trainingUuid' in event)) return;
    const training = this.trainings.get(event.trainingUuid) ?? {
      events: 0,
      scheduled: 0,
      canceled: 0,
      time: 0,
      givenBack: 0,
    };
    this.trainings.set(event.trainingUuid, training);
    training.events++;
    if (event.type === 'training.scheduled') {
      training.scheduled++;
      training.time += event.data.time;
    } else if (event.type === 'training.rescheduled') {
      training.time += event.data.time - event.data.previousTime;
    } else if (event.type === 'training.canceled') {
      training.canceled++;
      training.givenBack += event.data.refunded + event.data.bonus;
    }
  }

  #noteClass(event: TrainingEvent | ClassEvent): void {
    if (event.type !== 'class.scheduled' && event.type !== 'class.canceled') return;
    const groupClass = this.classes.get(event.classUuid) ?? { scheduled: 0, canceled: 0 };
    this.classes.set(event.classUuid, groupClass);
    groupClass[event.type === 'class.scheduled' ? 'scheduled' : 'canceled']++;
  }
}
