import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { api, bodyOf, isRefusal, type Schemas } from '../../api/client';
import { useViewer } from '../../session/viewer';
import { DAY, iso } from '../../time/dates';
import { toastError } from '../../ui/toast';
import { t } from '../../words/translate';

export type Slot = Schemas['Slot'];

interface TrainerSlots {
  readonly trainerUuid: string;
  readonly slots: Slot[];
}

interface SlotsQuery {
  readonly typeUuid?: string;
  readonly trainingUuid?: string;
}

const DAYS_A_CALL = 90;
const MAX_TRAINERS_TRIED = 12;
const REFRESH_MS = 60_000;

/** Every slot up to the horizon, of the first of these trainers who has any. */
export function useSlots(trainerUuids: readonly string[], wanted: SlotsQuery): UseQueryResult<TrainerSlots> {
  const days = useViewer().studio.bookingHorizonWeeks * 7 + 1;
  const candidates = trainerUuids.slice(0, MAX_TRAINERS_TRIED);
  return useQuery({
    queryKey: ['slots', candidates, wanted, days],
    refetchInterval: REFRESH_MS,
    // Slots from an earlier visit may be gone, and would jump away under the finger.
    gcTime: 0,
    queryFn: async () => {
      for (const trainerUuid of candidates) {
        const slots = await slotsOf(trainerUuid, wanted, days);
        if (slots.length > 0) return { trainerUuid, slots };
      }
      return { trainerUuid: candidates[0] ?? '', slots: [] };
    },
  });
}

async function slotsOf(uuid: string, wanted: SlotsQuery, days: number): Promise<Slot[]> {
  const now = Date.now();
  const edge = (call: number): string => iso(now + Math.min(call * DAYS_A_CALL, days) * DAY);
  const calls = Array.from({ length: Math.ceil(days / DAYS_A_CALL) }, (_, call) => {
    const query = { ...wanted, from: edge(call), to: edge(call + 1) };
    return bodyOf(api.GET('/trainers/{uuid}/slots', { params: { path: { uuid }, query } }));
  });
  return (await Promise.all(calls)).flatMap(({ slots }) => slots);
}

/** Sends the person back to the times, which a refusal has already refreshed. */
export const closeIfTaken =
  (close: () => void) =>
  (error: Error): void => {
    if (!['hour-not-available', 'room-not-available', 'time-in-past'].some((slug) => isRefusal(error, slug)))
      return;
    toastError(new Error(t('web.booking.timeTaken')));
    close();
  };
