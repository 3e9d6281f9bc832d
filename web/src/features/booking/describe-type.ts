import type { Schemas } from '../../api/client';
import { price } from '../../words/phrases';
import { t } from '../../words/translate';

export const describeType = ({ name, durationMinutes, credits }: Schemas['TrainingType']): string =>
  [name, t('web.common.minutesShort', { minutes: durationMinutes }), price(credits)].join(' · ');
