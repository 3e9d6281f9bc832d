import './weekly-hours.css';
import { ActionIcon, Group, Stack, Switch, TextInput } from '@mantine/core';
import { IconPlus, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Schemas } from '../../api/client';
import { t } from '../../words/translate';

type Hours = Schemas['WeeklyHours'];

const DAYS = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'] as const;
const OFFICE_HOURS = { from: '09:00', to: '17:00' };

export const WORKING_WEEK: Hours[] = DAYS.slice(0, 5).map((day) => ({ day, ...OFFICE_HOURS }));

interface Props {
  readonly value: Hours[];
  readonly onChange: (hours: Hours[]) => void;
}

export function WeeklyHoursEditor({ value, onChange }: Props): ReactNode {
  return (
    <div>
      {DAYS.map((day) => (
        <Day
          key={day}
          day={day}
          value={value.filter((hours) => hours.day === day)}
          onChange={(changed) =>
            onChange(
              DAYS.flatMap((each) => (each === day ? changed : value.filter((hours) => hours.day === each))),
            )
          }
        />
      ))}
    </div>
  );
}

function Day({ day, value, onChange }: Props & { day: Hours['day'] }): ReactNode {
  const change = (index: number, part: Partial<Hours>): void =>
    onChange(value.map((hours, each) => (each === index ? { ...hours, ...part } : hours)));
  const addAfter = ({ to }: Hours): void => {
    const hour = Math.min(parseInt(to) + 1 || 9, 23);
    const clock = (at: number): string => `${String(at).padStart(2, '0')}:00`;
    onChange([...value, { day, from: clock(hour), to: clock(hour + 1) }]);
  };
  const last = value.at(-1);

  return (
    <div className="weekday">
      <Switch
        label={t('web.hours.weekly.weekday', { day })}
        checked={value.length > 0}
        onChange={(event) => onChange(event.currentTarget.checked ? [{ day, ...OFFICE_HOURS }] : [])}
      />
      {last && (
        <>
          <Stack gap={6} className="weekday-hours">
            {value.map(({ from, to }, index) => (
              <Group key={index} gap={6} wrap="nowrap">
                <TextInput
                  type="time"
                  aria-label={t('web.hours.weekly.startTimeLabel', { day })}
                  required
                  flex={1}
                  value={from}
                  onChange={(event) => change(index, { from: event.currentTarget.value })}
                />
                {'–'}
                {/* A time input has no 24:00, so an end at midnight is shown as 00:00. */}
                <TextInput
                  type="time"
                  aria-label={t('web.hours.weekly.endTimeLabel', { day })}
                  required
                  flex={1}
                  value={to.replace('24:00', '00:00')}
                  onChange={(event) =>
                    change(index, { to: event.currentTarget.value.replace('00:00', '24:00') })
                  }
                />
                <ActionIcon
                  variant="subtle"
                  color="gray"
                  size="lg"
                  aria-label={t('web.hours.weekly.removeHours', { day })}
                  onClick={() => onChange(value.toSpliced(index, 1))}
                >
                  <IconX size={16} />
                </ActionIcon>
              </Group>
            ))}
          </Stack>
          <ActionIcon
            variant="subtle"
            color="gray"
            size="lg"
            className="weekday-add"
            aria-label={t('web.hours.weekly.addHours', { day })}
            onClick={() => addAfter(last)}
          >
            <IconPlus size={18} />
          </ActionIcon>
        </>
      )}
    </div>
  );
}
