import { useDebouncedValue } from '@mantine/hooks';
import { useState } from 'react';
import { api, bodyOf, type Schemas } from '../../api/client';
import { DRY_RUN, type Preview, usePreview } from '../../api/preview';
import type { Order } from '../../money/use-shop';
import { useIdempotencyKey } from '../../ui/command';

interface Refund {
  /** What the server proposes for the credits. It stops following them once an amount has been typed. */
  readonly suggestedAmount?: number;
  readonly setAmount: (amount: number | undefined) => void;
  readonly credits: string;
  readonly setCredits: (typed: string) => void;
  readonly isComplete: boolean;
  /** Of what is entered now, and never of what was a moment ago. */
  readonly preview: Preview<Schemas['RefundPreview']>;
  readonly send: (note: string | undefined, cancelTrainings: boolean) => Promise<Schemas['Refund']>;
}

const TYPING_MS = 300;

/** `unfulfilled` goes with it, or a second payment that someone has just refunded would make this one of the purchase. */
export function useRefund({ uuid, refundable }: Order, unfulfilled: boolean): Refund {
  const keyFor = useIdempotencyKey();
  const [suggestedAmount, setSuggestedAmount] = useState(refundable.amount || undefined);
  const [typed, setTyped] = useState<{ amount?: number } | undefined>(suggestedAmount ? undefined : {});
  const [credits, setCredits] = useState(String(refundable.credits));
  const isComplete = /^\d+$/.test(credits) && (!typed || typed.amount !== undefined);

  const entered = JSON.stringify([typed, credits]);
  const [rested] = useDebouncedValue(entered, TYPING_MS);
  const wish = { amount: typed?.amount, credits: Number(credits), unfulfilled };
  const path = { uuid };
  const preview = usePreview(
    'RefundPreview',
    isComplete && rested === entered ? { uuid, wish } : undefined,
    (request) => api.POST('/orders/{uuid}/refunds', { params: { path, query: DRY_RUN }, body: request.wish }),
  );
  const { result, refusal } = preview;
  if (!typed && (result ?? refusal) && result?.amount !== suggestedAmount) setSuggestedAmount(result?.amount);

  const send: Refund['send'] = (note, cancelTrainings) =>
    bodyOf(
      api.POST('/orders/{uuid}/refunds', {
        // One key whatever is entered, so that a refund whose answer was lost is not followed by a second.
        params: { path, header: keyFor(path) },
        body: { ...wish, amount: result?.amount, note, cancelTrainings },
      }),
    ) as Promise<Schemas['Refund']>;
  const setAmount: Refund['setAmount'] = (amount) => setTyped({ amount });
  return { suggestedAmount, setAmount, credits, setCredits, isComplete, preview, send };
}
