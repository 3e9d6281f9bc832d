import { Badge, Checkbox, Group, Switch, TextInput } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { api, type Schemas } from '../../api/client';
import { useAll } from '../../api/read';
import { AddButton, RowButton } from '../../ui/buttons';
import { FormDialog } from '../../ui/dialog';
import type { Fields } from '../../ui/form';
import { Loaded } from '../../ui/loaded';
import { Page } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { price } from '../../words/phrases';
import { t } from '../../words/translate';

type TrainingType = Schemas['TrainingType'];

export default function TrainingTypesPage(): ReactNode {
  const types = useAll('/training-types');
  const rooms = useAll('/rooms').data ?? [];
  const [editing, edit] = useState<{ type?: TrainingType }>();
  const add = <AddButton onClick={() => edit({})}>{t('web.studio.types.addButton')}</AddButton>;
  return (
    <Page title={t('web.studio.types.title')} subtitle={t('web.studio.types.subtitle')} actions={add}>
      <Loaded from={types}>
        {(rows) => (
          <Rows>
            {rows.map((type) => (
              <Row
                key={type.uuid}
                title={
                  <Group gap="0 8px">
                    {type.name}
                    {!type.active && <Badge color="gray">{t('web.studio.types.retired')}</Badge>}
                  </Group>
                }
                detail={[
                  t('web.common.minutesShort', { minutes: type.durationMinutes }),
                  type.bufferMinutes > 0 &&
                    t('web.studio.types.bufferMinutes', { minutes: type.bufferMinutes }),
                  price(type.credits),
                  rooms
                    .filter(({ uuid }) => type.roomUuids?.includes(uuid))
                    .map(({ name }) => name)
                    .join(', '),
                ]
                  .filter(Boolean)
                  .join(' · ')}
                end={
                  <RowButton
                    aria-label={t('web.studio.types.editAriaLabel', { name: type.name })}
                    onClick={() => edit({ type })}
                  >
                    {t('web.common.edit')}
                  </RowButton>
                }
              />
            ))}
          </Rows>
        )}
      </Loaded>
      {editing && <TypeDialog type={editing.type} onClose={() => edit(undefined)} />}
    </Page>
  );
}

function TypeDialog({ type, onClose }: { type?: TrainingType; onClose: () => void }): ReactNode {
  const [roomUuids, setRoomUuids] = useState([...(type?.roomUuids ?? [])]);
  const rooms =
    useAll('/rooms').data?.filter(({ uuid, active }) => active || type?.roomUuids?.includes(uuid)) ?? [];
  const send = ({ text, number, checked }: Fields): Promise<unknown> => {
    const body = {
      name: text('name'),
      durationMinutes: number('durationMinutes'),
      bufferMinutes: number('bufferMinutes'),
      credits: number('credits'),
      active: checked('active'),
      roomUuids,
    };
    return type
      ? api.PATCH('/training-types/{uuid}', { params: { path: { uuid: type.uuid } }, body })
      : api.POST('/training-types', { body });
  };
  return (
    <FormDialog
      title={type ? t('web.studio.types.editTitle') : t('web.studio.types.addTitle')}
      submit={t('web.common.save')}
      done={t('web.studio.types.saved')}
      send={send}
      onClose={onClose}
    >
      <TextInput label={t('web.common.name')} name="name" required defaultValue={type?.name} data-autofocus />
      <Group grow align="start" gap="sm">
        <TextInput
          type="number"
          label={t('web.studio.types.lengthLabel')}
          name="durationMinutes"
          min={1}
          required
          defaultValue={type?.durationMinutes ?? 60}
        />
        <TextInput
          type="number"
          label={t('web.studio.types.costLabel')}
          name="credits"
          min={0}
          required
          defaultValue={type?.credits ?? 1}
        />
      </Group>
      <TextInput
        type="number"
        label={t('web.studio.types.bufferLabel')}
        description={t('web.studio.types.bufferHint')}
        name="bufferMinutes"
        min={0}
        required
        defaultValue={type?.bufferMinutes ?? 0}
      />
      {rooms.length > 0 && (
        <Checkbox.Group
          label={t('web.studio.rooms.title')}
          description={t('web.studio.types.roomsHint')}
          value={roomUuids}
          onChange={setRoomUuids}
        >
          <Group gap="sm" my={6}>
            {rooms.map(({ uuid, name }) => (
              <Checkbox key={uuid} value={uuid} label={name} />
            ))}
          </Group>
        </Checkbox.Group>
      )}
      <Switch
        label={t('web.studio.types.bookable')}
        description={t('web.studio.types.bookableHint')}
        name="active"
        defaultChecked={type?.active ?? true}
      />
    </FormDialog>
  );
}
