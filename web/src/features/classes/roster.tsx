import { Anchor, Button, Text } from '@mantine/core';
import { IconUsers } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { api, type GroupClass } from '../../api/client';
import { usePreview } from '../../api/preview';
import { useViewer } from '../../session/viewer';
import { FormDialog } from '../../ui/dialog';
import { Empty } from '../../ui/empty';
import { Section } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { t } from '../../words/translate';
import { BookingTerms } from '../booking/booking-terms';
import { AttendeeSelect } from '../pickers/attendee-select';
import { AttendanceButtons } from '../trainings/attendance-buttons';
import { previewSeat } from './join-dialog';

export function Roster({ groupClass }: { groupClass: GroupClass }): ReactNode {
  const { me } = useViewer();
  const [adding, setAdding] = useState(false);
  const { roster = [], waitlist = [], started, capacity } = groupClass;
  const seats = roster.toSorted((a, b) => a.user.localeCompare(b.user));
  const here = seats.filter(({ status }) => status === 'attended').length;
  const addLabel = started ? t('web.classes.roster.addWalkIn') : t('web.classes.roster.addSomeone');
  return (
    <>
      <Section
        title={
          started
            ? t('web.classes.roster.attendedCount', { attended: here, booked: seats.length })
            : t('web.classes.seatsBooked', { booked: seats.length, capacity })
        }
        action={
          <Button variant="default" size="sm" onClick={() => setAdding(true)}>
            {addLabel}
          </Button>
        }
      >
        {seats.length === 0 ? (
          <Empty icon={IconUsers} title={t('web.classes.roster.empty')} />
        ) : (
          <Rows>
            {seats.map(({ trainingUuid: uuid, userUuid, user, status }) =>
              started && userUuid !== me.uuid ? (
                <Row
                  key={uuid}
                  title={
                    <Anchor component={Link} to={`/trainings/${uuid}`} c="inherit" fw="inherit">
                      {user}
                    </Anchor>
                  }
                  end={<AttendanceButtons training={{ uuid, user, status }} />}
                />
              ) : (
                <Row key={uuid} title={user} to={`/trainings/${uuid}`} />
              ),
            )}
          </Rows>
        )}
      </Section>
      {waitlist.length > 0 && (
        <Section title={t('web.classes.waitlist.title')}>
          <Rows>
            {waitlist.map(({ userUuid, user }, index) => (
              <Row
                key={userUuid}
                to={`/people/${userUuid}`}
                start={<Text c="dimmed">{index + 1}</Text>}
                title={user}
              />
            ))}
          </Rows>
        </Section>
      )}
      {adding && <AddDialog title={addLabel} groupClass={groupClass} onClose={() => setAdding(false)} />}
    </>
  );
}

interface AddProps {
  readonly title: string;
  readonly groupClass: GroupClass;
  readonly onClose: () => void;
}

const EXPLAIN = {
  'class-full': t('web.classes.roster.classFull'),
  'training-started': t('web.classes.roster.classEnded'),
};

function AddDialog({ title, groupClass: { uuid, trainerUuid }, onClose }: AddProps): ReactNode {
  const [userUuid, setUserUuid] = useState<string>();
  const preview = usePreview('BookingPreview', userUuid ? { uuid, userUuid } : undefined, previewSeat);
  return (
    <FormDialog
      title={title}
      submit={t('web.common.add')}
      done={t('web.classes.roster.attendeeAdded')}
      disabled={!preview.result}
      send={() => api.POST('/classes/{uuid}/seats', { params: { path: { uuid } }, body: { userUuid } })}
      explain={EXPLAIN}
      onClose={onClose}
    >
      <AttendeeSelect except={trainerUuid} onPick={setUserUuid} />
      {userUuid && (
        <BookingTerms
          preview={preview}
          userUuid={userUuid}
          sale={{ book: { classUuid: uuid }, onBooked: onClose }}
          explain={EXPLAIN}
        />
      )}
    </FormDialog>
  );
}
