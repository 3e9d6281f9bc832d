import type { TrainingState } from '../../../../domain/scheduling/training/state.js';
import { originProblem, readOrders } from '../../billing/checks/stored-orders.js';
import type { Inspection, Report } from '../../integrity-check.js';
import { scan } from '../../reading.js';
import { classesTable } from '../classes.table.js';

const classTypes = classesTable.pick('uuid', 'classTypeUuid');

/** What paid for a training keeps the terms of its order, and those cover the training. */
export async function coverageCheck(
  inspection: Inspection,
): Promise<(training: TrainingState, complain: Report) => void> {
  const orders = await inspection.shared(readOrders);
  const typeOfClass = new Map<string, string | undefined>();
  if (orders.size > 0) {
    for await (const { uuid, classTypeUuid } of scan(inspection.reader, classTypes.byKey))
      typeOfClass.set(uuid, classTypeUuid);
  }

  return ({ attendeeUuid, typeUuid, classUuid, funding }, complain) => {
    const names = classUuid === undefined ? ['trainings', typeUuid] : ['classes', typeOfClass.get(classUuid)];
    for (const part of funding.kind === 'credits' ? funding.allocation : []) {
      const problem = originProblem(part, attendeeUuid, orders);
      if (problem) complain(`was paid with ${problem}`);
      else if (part.covers && !part.covers.some((covered) => names.includes(covered)))
        complain(`was paid by order ${part.orderUuid}, which does not cover it`);
    }
  };
}
