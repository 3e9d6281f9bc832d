import { useMutation } from '@tanstack/react-query';
import { useRef } from 'react';
import { ApiError, isTransient } from '../api/client';
import { queryClient } from '../api/query-client';
import { sessionChanged, withReauthentication } from '../session/session';
import { toast } from './toast';

export interface CommandOptions<Result> {
  /** What to tell the person once it has worked. */
  readonly done?: string | ((result: Result) => string);
  readonly onDone?: (result: Result) => void;
  readonly onError?: (error: Error) => void;
  /** It sends an idempotency key, so it is safe to send again when the answer is lost. */
  readonly repeatable?: boolean;
  /** It signs someone in or out, so nothing else on the screen may be loaded again. */
  readonly changesSession?: boolean;
}

export interface Command<Input> {
  readonly run: (input: Input) => void;
  readonly busy: boolean;
  readonly error: Error | null;
}

/** Sends a change, one at a time, and then loads again whatever is on the screen. */
export function useCommand<Input = void, Result = unknown>(
  send: (input: Input) => Promise<Result>,
  { done, onDone, onError, repeatable = false, changesSession = false }: CommandOptions<Result> = {},
): Command<Input> {
  // State would be set too late to stop the second half of a double tap.
  const running = useRef(false);
  const { mutate, isPending, error } = useMutation({
    mutationFn: (input: Input) => withReauthentication(() => send(input)),
    retry: (failures, failure) => repeatable && isTransient(failure) && failures < 2,
    onSuccess: async (result) => {
      await (changesSession ? sessionChanged() : queryClient.invalidateQueries());
      if (done) toast(typeof done === 'string' ? done : done(result));
      onDone?.(result);
    },
    onError: (failure) => {
      // A conflict means that the screen is out of date.
      if (failure instanceof ApiError && failure.status === 409) void queryClient.invalidateQueries();
      onError?.(failure);
    },
    onSettled: () => {
      running.current = false;
    },
  });

  const run = (input: Input): void => {
    if (running.current) return;
    running.current = true;
    mutate(input);
  };
  return { run, busy: isPending, error };
}

/** The same body gets the same key for as long as the dialog is open, so sending it again does nothing twice. */
export function useIdempotencyKey(): (body: object) => { 'Idempotency-Key': string } {
  const keys = useRef(new Map<string, string>());
  return (body) => {
    const sent = JSON.stringify(body);
    // `randomUUID` is missing on plain HTTP, which a studio's own network may well use.
    const key = keys.current.get(sent) ?? crypto.getRandomValues(new Uint32Array(4)).join('-');
    keys.current.set(sent, key);
    return { 'Idempotency-Key': key };
  };
}
