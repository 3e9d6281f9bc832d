import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { api, type GroupClass } from '../../api/client';
import { DRY_RUN, usePreview } from '../../api/preview';
import { useTimes } from '../../time/times';
import { FormDialog } from '../../ui/dialog';
import { t } from '../../words/translate';
import { BookingTerms } from '../booking/booking-terms';
import { useOffer } from '../shop/use-offer';
import { missingCredits, needForClass } from '../shop/use-packs';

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
  const missing = missingCredits(preview.refusal);
  const need = missing ? { ...needForClass(groupClass, missing), book: { classUuid: uuid } } : undefined;
  const offer = useOffer(need);
  const title = t('web.classes.join.title', { className: name });
  const when = t('web.classes.timeWithTrainer', { time: times.dayAndTime(time), trainer });
  if (offer)
    return (
      <FormDialog title={title} {...offer.form} onClose={onClose}>
        <div>
          <Text>{when}</Text>
          <Text size="sm" c="dimmed">
            {preview.refusal?.message}
          </Text>
        </div>
        {offer.inputs}
      </FormDialog>
    );
  return (
    <FormDialog
      title={title}
      submit={t('web.classes.join.button')}
      done={joinedMessage(groupClass)}
      disabled={!preview.result}
      send={() => api.POST('/classes/{uuid}/seats', { params: { path: { uuid } } })}
      onClose={onClose}
    >
      <Text>{when}</Text>
      <BookingTerms preview={preview} need={need} />
    </FormDialog>
  );
}
