import { Badge, ColorSwatch, Group, NativeSelect, Switch, Text, Textarea, TextInput } from '@mantine/core';
import { IconYoga } from '@tabler/icons-react';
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
import { price } from '../../words/phrases';
import { t } from '../../words/translate';
import { ClassSizeInputs, enteredSize } from '../classes/class-size-inputs';
import { ColorDot } from '../classes/color-dot';

type ClassType = Schemas['ClassType'];

const COLORS = [
  { value: '', label: t('web.studio.color.none') },
  { value: '#e03131', label: t('web.studio.color.red') },
  { value: '#f76707', label: t('web.studio.color.orange') },
  { value: '#f5b800', label: t('web.studio.color.yellow') },
  { value: '#2f9e44', label: t('web.studio.color.green') },
  { value: '#0c8599', label: t('web.studio.color.teal') },
  { value: '#1c7ed6', label: t('web.studio.color.blue') },
  { value: '#7048e8', label: t('web.studio.color.violet') },
  { value: '#d6336c', label: t('web.studio.color.pink') },
];

export default function ClassTypesPage(): ReactNode {
  const [editing, edit] = useState<{ type?: ClassType }>();
  return (
    <Page
      title={t('web.studio.classTypes.title')}
      subtitle={t('web.studio.classTypes.subtitle')}
      actions={<AddButton onClick={() => edit({})}>{t('web.studio.types.addButton')}</AddButton>}
    >
      <Loaded
        from={useAll('/class-types')}
        empty={
          <Empty
            icon={IconYoga}
            title={t('web.studio.classTypes.empty')}
            hint={t('web.studio.classTypes.emptyHint')}
          />
        }
      >
        {(rows) => (
          <Rows>
            {rows.map((type) => (
              <Row
                key={type.uuid}
                title={
                  <Group gap="0 8px">
                    <span>
                      <ColorDot color={type.color} />
                      {type.name}
                    </span>
                    {!type.active && <Badge color="gray">{t('web.studio.types.retired')}</Badge>}
                  </Group>
                }
                detail={
                  <>
                    {[
                      t('web.common.minutesShort', { minutes: type.durationMinutes }),
                      t('web.studio.seats', { count: type.capacity }),
                      price(type.credits),
                    ].join(' · ')}
                    <div>{type.description}</div>
                  </>
                }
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
      {editing && <ClassTypeDialog type={editing.type} onClose={() => edit(undefined)} />}
    </Page>
  );
}

function ClassTypeDialog({ type, onClose }: { type?: ClassType; onClose: () => void }): ReactNode {
  const [color, setColor] = useState(type?.color ?? '');
  // The API takes any color, and one that was set there has to survive this dialog.
  const own = type?.color && !COLORS.some(({ value }) => value === type.color) ? [type.color] : [];
  const send = (fields: Fields): Promise<unknown> => {
    const body = {
      name: fields.text('name'),
      description: fields.optional('description') ?? null,
      color: color || null,
      ...enteredSize(fields),
    };
    return type
      ? api.PATCH('/class-types/{uuid}', {
          params: { path: { uuid: type.uuid } },
          body: { ...body, active: fields.checked('active') },
        })
      : api.POST('/class-types', { body });
  };
  return (
    <FormDialog
      title={type ? t('web.studio.classTypes.editTitle') : t('web.studio.classTypes.addTitle')}
      submit={t('web.common.save')}
      done={t('web.studio.types.saved')}
      send={send}
      onClose={onClose}
    >
      <TextInput label={t('web.common.name')} name="name" required defaultValue={type?.name} data-autofocus />
      <Textarea
        {...optionalLabel(t('web.studio.classTypes.description'))}
        description={t('web.studio.classTypes.descriptionHint')}
        name="description"
        rows={3}
        defaultValue={type?.description}
      />
      <NativeSelect
        label={t('web.studio.classTypes.color')}
        data={[...COLORS, ...own]}
        leftSection={color ? <ColorSwatch color={color} size={18} /> : undefined}
        value={color}
        onChange={(event) => setColor(event.currentTarget.value)}
      />
      <ClassSizeInputs initial={type} />
      {type && (
        <>
          <Text size="sm" c="dimmed">
            {t('web.studio.classTypes.onlyNewClasses')}
          </Text>
          <Switch
            label={t('web.studio.inUse')}
            description={t('web.studio.classTypes.inUseHint')}
            name="active"
            defaultChecked={type.active}
          />
        </>
      )}
    </FormDialog>
  );
}
