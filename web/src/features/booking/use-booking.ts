import { useState } from 'react';
import { api, bodyOf, type Schemas } from '../../api/client';
import { DRY_RUN, type Preview, usePreview } from '../../api/preview';
import { useIdempotencyKey } from '../../ui/command';
import { unavailableDatesOf, type UnavailableDatesProps, type Repeat } from './repeat-weekly';

type Form = Omit<Schemas['BookTrainingRequest'], 'notes'>;
type Request = Form & { weeks?: number; skipUnavailable?: boolean };

interface Booking {
  readonly preview: Preview<Schemas['BookingPreview']>;
  readonly unavailableDates: UnavailableDatesProps;
  /** Books what was previewed, and gives the number of trainings. */
  readonly send: (notes: string | undefined) => Promise<number>;
}

function dryRun({ weeks, ...form }: Request): Promise<{ data?: unknown }> {
  const params = { query: DRY_RUN };
  return weeks === undefined
    ? api.POST('/trainings', { params, body: form })
    : api.POST('/series', { params, body: { ...form, weeks } });
}

/** Previews `form` as it is filled in, once or weekly. It is missing until it is complete. */
export function useBooking(form: Form | undefined, repeat: Repeat): Booking {
  const keyFor = useIdempotencyKey();
  const weeks = repeat.on ? Number(repeat.weeks) : undefined;
  const request = form && { ...form, weeks };
  const everyDate = usePreview('BookingPreview', request, dryRun);

  // Consent to skip holds only for the dates that were shown.
  const dates = unavailableDatesOf(everyDate.refusal);
  const shown = JSON.stringify([request, dates]);
  const [skipped, setSkipped] = useState<string>();
  const skip = skipped === shown;
  const otherDates = usePreview(
    'BookingPreview',
    skip ? request && { ...request, skipUnavailable: true } : undefined,
    dryRun,
  );

  const send = async (notes: string | undefined): Promise<number> => {
    const once = { ...(form as Form), notes };
    if (weeks === undefined) {
      await api.POST('/trainings', { body: once, params: { header: keyFor(once) } });
      return 1;
    }
    const body = { ...once, weeks, skipUnavailable: skip };
    try {
      const booked = await bodyOf(api.POST('/series', { body, params: { header: keyFor(body) } }));
      return (booked as Schemas['BookedSeries']).trainingUuids.length;
    } catch (error) {
      if (unavailableDatesOf(error).length > 0) everyDate.refetch();
      throw error;
    }
  };
  return {
    preview: skip ? otherDates : everyDate,
    unavailableDates: { dates, weeks: weeks ?? 1, skip, onSkip: (on) => setSkipped(on ? shown : undefined) },
    send,
  };
}
