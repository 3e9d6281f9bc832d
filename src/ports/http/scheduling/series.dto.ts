import { ApiSchema } from '@nestjs/swagger';
import { WEEKS_BOUNDS } from '../../../domain/scheduling/training/weekly.js';
import { Created } from '../schema/answers.js';
import { DRY_RUN } from '../schema/dry-run.js';
import { Field } from '../schema/field.js';
import { BookTrainingRequest, CancelQuery } from './training-requests.dto.js';

export class BookSeriesRequest extends BookTrainingRequest {
  @Field.integer({ ...WEEKS_BOUNDS, example: 10 })
  weeks!: number;

  @Field.boolean({
    optional: true,
    description: 'Takes the other dates, instead of refusing with `details.unavailable`.',
  })
  skipUnavailable?: boolean;
}

export class CancelSeriesQuery extends CancelQuery {
  @Field.queryBoolean(DRY_RUN)
  dryRun?: boolean;
}

@ApiSchema({ name: 'BookedSeries' })
export class BookedSeriesAnswer extends Created {
  @Field.uuid({ many: true, description: 'By time.' })
  trainingUuids!: readonly string[];
}
