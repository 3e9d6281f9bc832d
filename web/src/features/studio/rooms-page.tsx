import { Badge, Group, Switch, TextInput } from '@mantine/core';
import { IconDoor } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api, type Schemas } from '../../api/client';
import { useAll } from '../../api/read';
import { AddButton, RowButton } from '../../ui/buttons';
import { FormDialog } from '../../ui/dialog';
import { Empty } from '../../ui/empty';
import { type Fields, optionalLabel } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { t } from '../../words/translate';

type Room = Schemas['Room'];

export default function RoomsPage(): ReactNode {
  const [editing, edit] = useState<{ room?: Room }>();
  return (
    <Page
      title={t('web.studio.rooms.title')}
      subtitle={t('web.studio.rooms.subtitle')}
      actions={<AddButton onClick={() => edit({})}>{t('web.studio.rooms.add')}</AddButton>}
    >
      <Loaded
        from={useAll('/rooms')}
        empty={
          <Empty icon={IconDoor} title={t('web.studio.rooms.empty')} hint={t('web.studio.rooms.emptyHint')} />
        }
      >
        {(rows) => (
          <Rows>
            {rows.map((room) => (
              <Row
                key={room.uuid}
                title={
                  <Group gap="0 8px">
                    {room.name}
                    {!room.active && <Badge color="gray">{t('web.studio.types.retired')}</Badge>}
                  </Group>
                }
                detail={
                  room.capacity
                    ? t('web.studio.seats', { count: room.capacity })
                    : t('web.studio.rooms.anySize')
                }
                end={
                  <RowButton
                    aria-label={t('web.studio.types.editAriaLabel', { name: room.name })}
                    onClick={() => edit({ room })}
                  >
                    {t('web.common.edit')}
                  </RowButton>
                }
              />
            ))}
          </Rows>
        )}
      </Loaded>
      {editing && <RoomDialog room={editing.room} onClose={() => edit(undefined)} />}
    </Page>
  );
}

function RoomDialog({ room, onClose }: { room?: Room; onClose: () => void }): ReactNode {
  const send = ({ text, optional, number, checked }: Fields): Promise<unknown> => {
    const body = { name: text('name'), capacity: optional('capacity') ? number('capacity') : null };
    return room
      ? api.PATCH('/rooms/{uuid}', {
          params: { path: { uuid: room.uuid } },
          body: { ...body, active: checked('active') },
        })
      : api.POST('/rooms', { body });
  };
  return (
    <FormDialog
      title={room ? t('web.studio.rooms.editTitle') : t('web.studio.rooms.add')}
      submit={t('web.common.save')}
      done={t('web.studio.types.saved')}
      send={send}
      onClose={onClose}
    >
      <TextInput label={t('web.common.name')} name="name" required defaultValue={room?.name} data-autofocus />
      <TextInput
        type="number"
        {...optionalLabel(t('web.classes.seatsLabel'))}
        description={t('web.studio.rooms.seatsHint')}
        name="capacity"
        min={1}
        defaultValue={room?.capacity}
      />
      {room && (
        <Switch
          label={t('web.studio.inUse')}
          description={t('web.studio.rooms.inUseHint')}
          name="active"
          defaultChecked={room.active}
        />
      )}
    </FormDialog>
  );
}
