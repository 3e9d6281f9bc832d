import { IconCalendarOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { usePages } from '../../api/read';
import { useTimes } from '../../time/times';
import { Empty } from '../../ui/empty';
import { Loaded, ShowMore } from '../../ui/loaded';
import { Section } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { t } from '../../words/translate';
import type { ScheduleFilter } from './schedule-filter';
import { StatusBadge } from './status-badge';

export const NOTHING_FOUND = (
  <Empty icon={IconCalendarOff} title={t('web.schedule.empty')} hint={t('web.schedule.emptyHint')} />
);

export function TrainingList({ filter }: { filter: ScheduleFilter }): ReactNode {
  const times = useTimes();
  const trainings = usePages('/trainings', { query: filter }, { keepPrevious: true });
  return (
    <>
      <Loaded from={trainings} empty={NOTHING_FOUND}>
        {(rows) => {
          const dated = rows.map((training) => ({
            ...training,
            day: times.format(training.time, { dateStyle: 'full' }),
          }));
          return [...new Set(dated.map(({ day }) => day))].map((day) => (
            <Section key={day} title={day}>
              <Rows>
                {dated
                  .filter((training) => training.day === day)
                  .map(({ uuid, user, time, endTime, trainer, className, status }) => (
                    <Row
                      key={uuid}
                      to={`/trainings/${uuid}`}
                      title={user}
                      detail={[times.span(time, endTime), className, trainer].filter(Boolean).join(' · ')}
                      end={<StatusBadge status={status} />}
                    />
                  ))}
              </Rows>
            </Section>
          ));
        }}
      </Loaded>
      <ShowMore of={trainings} />
    </>
  );
}
