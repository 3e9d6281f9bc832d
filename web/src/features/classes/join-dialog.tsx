import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, type GroupClass } from '../../api/client';
import { DRY_RUN, usePreview } from '../../api/preview';
import { useTimes } from '../../time/times';
import { FormDialog } from '../../ui/dialog';
import { t } from '../../words/translate';
import { BookingTerms } from '../booking/booking-terms';

export const previewSeat = ({
  uuid,
  userUuid,
}: {
  uuid: string;
  userUuid?: string;
}): Promise<{ data?: unknown }> =>
  api.POST('/classes/{uuid}/seats', { params: { path: { uuid }, query: DRY_RUN }, body: { userUuid } });

export const joinedMessage = ({ name, credits }: GroupClass): string =>
  t('web.classes.join.done', { className: name, credits });

export function JoinDialog({
  groupClass,
  onClose,
}: {
  groupClass: GroupClass;
  onClose: () => void;
}): ReactNode {
  const times = useTimes();
  const { uuid, name, time, trainer } = groupClass;
  const preview = usePreview('BookingPreview', { uuid }, previewSeat);
  return (
    <FormDialog
      title={t('web.classes.join.title', { className: name })}
      submit={t('web.classes.join.button')}
      done={joinedMessage(groupClass)}
      disabled={!preview.result}
      send={() => api.POST('/classes/{uuid}/seats', { params: { path: { uuid } } })}
      onClose={onClose}
    >
      <Text>{t('web.classes.timeWithTrainer', { time: times.dayAndTime(time), trainer })}</Text>
      <BookingTerms preview={preview} />
    </FormDialog>
  );
}
