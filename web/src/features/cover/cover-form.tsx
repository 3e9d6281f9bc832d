import { Button, Checkbox, Text } from '@mantine/core';
import { useQueries } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client';
import { useAll, useGet } from '../../api/read';
import { addDays, type CalendarDate } from '../../time/dates';
import type { Times } from '../../time/times';
import { startOfDay } from '../../time/wall-clock';
import { Form } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { toast } from '../../ui/toast';
import { t } from '../../words/translate';
import { CoverSummary } from './cover-summary';
import { DutySelect, stepFor } from './duty-select';
import { Progress } from './progress';
import { carryOut, effectOf, failureOf, nameOf, type Step } from './steps';

/** What goes back changes with the clock, and with every seat that is taken. */
const REFRESH_MS = 15_000;

interface Props {
  /** The absent trainer's. */
  readonly uuid: string;
  readonly date: CalendarDate;
  readonly times: Times;
  readonly onClose: () => void;
}

export function CoverForm({ uuid, date, times, onClose }: Props): ReactNode {
  const path = { uuid };
  // As instants, because time off would read a date in the trainer's zone.
  const day = { from: startOfDay(date, times), to: startOfDay(addDays(date, 1), times) };
  const cover = useGet('/trainers/{uuid}/cover', { path, query: day });
  const timeOff = useAll('/trainers/{uuid}/time-off', { path, query: day });
  const [choices, setChoices] = useState<Record<string, string>>({});
  const [wantsTimeOff, setWantsTimeOff] = useState(true);
  const [sending, setSending] = useState(false);
  const [done, setDone] = useState<readonly Step[]>([]);
  const [failed, setFailed] = useState<readonly string[]>([]);

  // The list holds still while the steps are sent, and then loses those that worked.
  const duties = [...(cover.data?.classes ?? []), ...(cover.data?.trainings ?? [])]
    .filter((duty) => sending || !done.some((step) => step.duty.uuid === duty.uuid))
    .sort((a, b) => a.time.localeCompare(b.time));
  const steps = duties.flatMap((duty) => stepFor(duty, choices[duty.uuid]) ?? []);
  const previews = useQueries({
    queries: steps.map((step) => ({
      queryKey: ['cover', step.duty.uuid, step.colleague?.uuid],
      queryFn: () => effectOf(step),
      // Once a step has been sent, its dry run would be refused because of it.
      enabled: !sending,
      gcTime: 0,
      refetchInterval: REFRESH_MS,
    })),
  });
  const previewed = steps.flatMap((step, index) => {
    const { data: effect, error } = previews[index] ?? {};
    return effect && !error ? [{ ...step, effect }] : [];
  });
  const alreadyOff = timeOff.data?.some(({ from, to }) => from <= day.from && to >= day.to);
  const offersTimeOff = alreadyOff === false && date >= times.today();
  const nothingLeft = steps.length === duties.length;
  const takesTimeOff = offersTimeOff && nothingLeft && wantsTimeOff;
  const ready = cover.data && previewed.length === steps.length && (steps.length > 0 || takesTimeOff);

  /** A refused step does not hold up the others. Gives what was not done. */
  const send = async (): Promise<string[]> => {
    setSending(true);
    setFailed([]);
    const failures = [];
    for (const step of steps) {
      const reason = await failureOf(carryOut(step));
      if (reason) failures.push(t('web.cover.progress.refused', { what: nameOf(step.duty, times), reason }));
      else setDone((before) => [...before, step]);
    }
    if (!takesTimeOff) return failures;
    if (failures.length > 0) return [...failures, t('web.cover.progress.noTimeOff')];
    // Without `cancelTrainings`, so that what was booked in the meantime comes up for a decision too.
    const reason = await failureOf(api.POST('/trainers/{uuid}/time-off', { params: { path }, body: day }));
    return reason ? [t('web.cover.progress.refused', { what: t('web.calendar.timeOff'), reason })] : [];
  };
  const finish = (failures: string[]): void => {
    if (failures.length > 0) {
      setFailed(failures);
      setSending(false);
      return;
    }
    toast(takesTimeOff ? t('web.cover.doneWithTimeOff') : t('web.cover.done'));
    onClose();
  };
  const describe = ({ duty, colleague }: Step): string =>
    colleague
      ? t('web.cover.progress.given', { what: nameOf(duty, times), trainer: colleague.displayName })
      : t('web.cover.progress.canceled', { what: nameOf(duty, times) });

  return (
    <Form
      submit={t('web.cover.submit')}
      danger={steps.some(({ colleague }) => !colleague)}
      disabled={!ready}
      send={send}
      onDone={finish}
      onError={() => setSending(false)}
      terms={
        <>
          {offersTimeOff && (
            <Checkbox
              label={t('web.cover.timeOff')}
              description={nothingLeft ? t('web.cover.timeOffHint') : t('web.cover.timeOffLaterHint')}
              disabled={!nothingLeft}
              checked={takesTimeOff}
              onChange={(event) => setWantsTimeOff(event.currentTarget.checked)}
            />
          )}
          {ready && steps.length > 0 && <CoverSummary steps={previewed} />}
        </>
      }
      secondary={
        <Button variant="default" onClick={onClose}>
          {t('web.common.back')}
        </Button>
      }
    >
      {!sending && <Progress done={done.map(describe)} failed={failed} />}
      <Loaded from={{ ...cover, data: cover.data && duties }} empty={<Text>{t('web.cover.empty')}</Text>}>
        {(rows) =>
          rows.map((duty) => {
            const index = steps.findIndex((step) => step.duty === duty);
            return (
              <DutySelect
                key={duty.uuid}
                duty={duty}
                step={steps[index]}
                preview={previews[index]}
                times={times}
                onChoose={(choice) => sending || setChoices({ ...choices, [duty.uuid]: choice })}
              />
            );
          })
        }
      </Loaded>
      {alreadyOff && <Text size="sm">{t('web.cover.alreadyOff')}</Text>}
    </Form>
  );
}
