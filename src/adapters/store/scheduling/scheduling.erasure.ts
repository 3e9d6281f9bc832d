import { eraseWaitlistPlace } from '../../../domain/scheduling/group-class/state.js';
import { eraseTrainingNotes } from '../../../domain/scheduling/training/erasure.js';
import { type Erasure, ErasureStep } from '../erasure-step.js';
import { waitlistsJoinedBy } from './classes.repository.js';
import { classesTable } from './classes.table.js';
import { trainingsByTime } from './trainings.table.js';

export class SchedulingErasure extends ErasureStep {
  async run(erasure: Erasure): Promise<void> {
    const { store, userUuid } = erasure;
    for (const classUuid of await waitlistsJoinedBy(store, userUuid))
      await erasure.inRow(classesTable, classUuid, eraseWaitlistPlace);
    for (const where of [{ attendeeUuid: userUuid }, { trainerUuid: userUuid }])
      await erasure.inRows(trainingsByTime, { where }, eraseTrainingNotes);
  }
}
