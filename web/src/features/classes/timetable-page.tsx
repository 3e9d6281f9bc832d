import { Anchor, Group } from '@mantine/core';
import { IconYoga } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import type { GroupClass } from '../../api/client';
import { usePages } from '../../api/read';
import { useViewer } from '../../session/viewer';
import { longDate } from '../../time/dates';
import { useTimes } from '../../time/times';
import { ZoneNote } from '../../time/zone-note';
import { AddButton } from '../../ui/buttons';
import { Empty } from '../../ui/empty';
import { Loaded, ShowMore } from '../../ui/loaded';
import { Page, Section } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { price } from '../../words/phrases';
import { t } from '../../words/translate';
import { NewClassDialog } from './new-class-dialog';
import { isOpenTo, SeatButton } from './seat-button';
import { SeatsBadge } from './seats-badge';

const REFRESH_MS = 60_000;

export default function TimetablePage(): ReactNode {
  const { me, isAdmin, isTrainer } = useViewer();
  const times = useTimes();
  const [adding, setAdding] = useState(false);
  const classes = usePages('/classes', { query: { roster: false } }, { refreshMs: REFRESH_MS });
  const runs = ({ trainerUuid }: GroupClass): boolean => isAdmin || trainerUuid === me.uuid;
  // Those who run a class still need it once it has begun, to tick off its roster.
  const shown = classes.data?.filter((each) => !each.started || runs(each));
  const isStaff = isAdmin || isTrainer;

  return (
    <Page
      title={t('web.classes.title')}
      subtitle={me.roles.includes('attendee') && t('web.credits.yourBalance', { count: me.balance })}
      actions={isStaff && <AddButton onClick={() => setAdding(true)}>{t('web.classes.newClass')}</AddButton>}
    >
      <ZoneNote />
      <Loaded
        from={{ ...classes, data: shown }}
        empty={
          <Empty
            icon={IconYoga}
            title={t('web.classes.empty')}
            hint={isStaff ? t('web.classes.emptyHintForStaff') : t('web.classes.emptyHint')}
          />
        }
      >
        {(rows) =>
          [...new Set(rows.map(({ time }) => times.dateOf(time)))].map((date) => (
            <Section key={date} title={date === times.today() ? t('web.common.today') : longDate(date)}>
              <Rows>
                {rows
                  .filter(({ time }) => times.dateOf(time) === date)
                  .map((each) => (
                    <ClassRow key={each.uuid} groupClass={each} />
                  ))}
              </Rows>
            </Section>
          ))
        }
      </Loaded>
      <ShowMore of={classes} />
      {adding && <NewClassDialog onClose={() => setAdding(false)} />}
    </Page>
  );
}

function ClassRow({ groupClass }: { groupClass: GroupClass }): ReactNode {
  const { me } = useViewer();
  const times = useTimes();
  const { uuid, name, time, endTime, trainer, credits } = groupClass;
  const to = `/classes/${uuid}`;
  const detail = (
    <>
      {[times.span(time, endTime), trainer].join(' · ')}
      <Group gap="4px 8px" mt={4}>
        <SeatsBadge groupClass={groupClass} />
        {price(credits)}
      </Group>
    </>
  );
  if (!isOpenTo(me, groupClass)) return <Row to={to} title={name} detail={detail} />;
  return (
    <Row
      title={
        <Anchor component={Link} to={to} c="inherit" fw="inherit">
          {name}
        </Anchor>
      }
      detail={detail}
      end={<SeatButton groupClass={groupClass} miw={76} px="xs" fz="sm" />}
    />
  );
}
