import { Box, Button, type ButtonProps } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, bodyOf, type GroupClass, isRefusal, type Schemas, type User } from '../../api/client';
import { useCommand } from '../../api/command';
import { useViewer } from '../../shell/viewer';
import { type Times, useTimes } from '../../time/times';
import { toast, toastError } from '../../ui/toast';
import { t } from '../../words/translate';
import { CancelDialog } from '../trainings/cancel-dialog';
import { JoinDialog, joined, previewSeat } from './join-dialog';
import { leaveWaitlist, previewWaiting, WaitDialog, whenASeatFrees } from './waitlist';

/** What has to be confirmed in a dialog. */
type Question = { readonly about: 'join' | 'wait' } | { readonly about: 'leave'; readonly seatUuid: string };

interface Step {
  readonly label: string;
  /** Where there is room for it. */
  readonly longLabel: string;
  /** Names the class too, since a list has many such buttons. */
  readonly ariaLabel: string;
  readonly variant: 'filled' | 'default';
  /** Gives the news of what it did, or does nothing and gives what to ask first. */
  readonly take: () => Promise<string | Question>;
}

export const isOpenTo = (person: User, { status, started, trainerUuid }: GroupClass): boolean =>
  status === 'scheduled' && !started && trainerUuid !== person.uuid && person.roles.includes('attendee');

/** Joins, waits or leaves in one tap. Whatever could lose a credit, or spend one later, asks first. */
export function SeatButton({ groupClass, ...look }: { groupClass: GroupClass } & ButtonProps): ReactNode {
  const { me } = useViewer();
  const times = useTimes();
  const [question, ask] = useState<Question>();
  const close = (): void => ask(undefined);
  const { label, longLabel, ariaLabel, variant, take } = nextStep(groupClass, times);
  const command = useCommand(take, {
    onDone: (outcome) => (typeof outcome === 'string' ? toast(outcome) : ask(outcome)),
    onError: toastError,
  });
  if (!isOpenTo(me, groupClass)) return null;

  return (
    <>
      <Button
        {...look}
        variant={variant}
        aria-label={look.fullWidth ? undefined : ariaLabel}
        loading={command.busy}
        // The second half of a double tap can land on the next step, and would undo the first.
        onClick={(event) => event.detail < 2 && command.run()}
      >
        {look.fullWidth ? longLabel : label}
      </Button>
      {/* It can also land on the dialog's button, and would agree to what nobody has read. */}
      <Box display="contents" onClickCapture={(event) => event.detail > 1 && event.preventDefault()}>
        {question?.about === 'join' && <JoinDialog groupClass={groupClass} onClose={close} />}
        {question?.about === 'wait' && <WaitDialog groupClass={groupClass} onClose={close} />}
        {question?.about === 'leave' && <CancelDialog uuid={question.seatUuid} kind="seat" onClose={close} />}
      </Box>
    </>
  );
}

function nextStep(groupClass: GroupClass, times: Times): Step {
  const { uuid, name, time, seatUuid, waitlistPlace, capacity, seatsTaken } = groupClass;
  const values = { className: name, time: times.dayAndTime(time) };
  if (seatUuid)
    return {
      label: t('web.classes.leave.button'),
      longLabel: t('web.classes.leave.longButton'),
      ariaLabel: t('web.classes.leave.spokenButton', values),
      variant: 'default',
      take: () => leave(seatUuid),
    };
  if (seatsTaken < capacity)
    return {
      label: t('web.classes.join.button'),
      longLabel: t('web.classes.join.longButton'),
      ariaLabel: t('web.classes.join.spokenButton', values),
      variant: 'filled',
      take: () => join(groupClass, times),
    };
  if (waitlistPlace)
    return {
      label: t('web.classes.waitlist.leaveButton'),
      longLabel: t('web.classes.waitlist.leaveLongButton'),
      ariaLabel: t('web.classes.waitlist.leaveSpokenButton', values),
      variant: 'default',
      take: () => leaveWaitlist(uuid),
    };
  return {
    label: t('web.classes.waitlist.waitButton'),
    longLabel: t('web.classes.waitlist.waitLongButton'),
    ariaLabel: t('web.classes.waitlist.waitSpokenButton', values),
    variant: 'default',
    take: () => wait(uuid, times),
  };
}

async function join(groupClass: GroupClass, times: Times): Promise<string | Question> {
  const { uuid } = groupClass;
  const terms = (await bodyOf(previewSeat({ uuid })).catch((error: unknown) => {
    // The dialog offers the next step.
    if (!isRefusal(error, 'insufficient-balance')) throw error;
  })) as Schemas['BookingPreview'] | undefined;
  if (!terms || terms.nonRefundable > 0) return { about: 'join' };

  await api.POST('/classes/{uuid}/seats', { params: { path: { uuid } } });
  const until = terms.credits > 0 && terms.dates[0]?.freeCancelUntil;
  if (!until) return joined(groupClass);
  return [joined(groupClass), t('web.classes.join.freeToLeave', { deadline: times.dayAndTime(until) })].join(
    ' ',
  );
}

async function wait(uuid: string, times: Times): Promise<string | Question> {
  const terms = (await bodyOf(previewWaiting(uuid))) as Schemas['WaitlistPreview'];
  if (!terms.canPay || (terms.credits > 0 && terms.autoBookUntil)) return { about: 'wait' };
  await api.PUT('/classes/{uuid}/waitlist', { params: { path: { uuid } } });
  return [t('web.classes.waitlist.joined'), whenASeatFrees(terms, times)].join(' ');
}

async function leave(seatUuid: string): Promise<string | Question> {
  const params = { path: { uuid: seatUuid } };
  const { credits, cancelRefund, cancelable } = await bodyOf(api.GET('/trainings/{uuid}', { params }));
  if (cancelable && cancelRefund < credits) return { about: 'leave', seatUuid };
  await api.DELETE('/trainings/{uuid}', { params });
  return t('web.classes.leave.done', { credits });
}
