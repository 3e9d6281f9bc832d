import { Anchor, Badge, Button, Checkbox, Group, Text } from '@mantine/core';
import { IconMail, IconPhone, IconTicket } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api, ApiError, bodyOf, type Schemas, type User } from '../../api/client';
import { useCommand } from '../../api/command';
import { useViewer } from '../../shell/viewer';
import { Dialog, FormDialog } from '../../ui/dialog';
import { Fact } from '../../ui/fact';
import type { Fields } from '../../ui/form';
import { Card } from '../../ui/rows';
import { toastError } from '../../ui/toast';
import { count } from '../../ui/words';
import { ContactInputs } from './contact-inputs';
import { InvitationLink } from './invitation-link';
import { enteredRoles, RoleInputs } from './role-inputs';

export function PersonCard({ person }: { person: User }): ReactNode {
  const { isAdmin } = useViewer();
  const { email, emailConfirmed, phone, balance } = person;
  return (
    <Card gap="sm">
      <Fact icon={IconMail}>
        <Anchor
          href={`mailto:${encodeURIComponent(email).replace('%40', '@')}`}
          mr="xs"
          style={{ overflowWrap: 'anywhere' }}
        >
          {email}
        </Anchor>
        {!emailConfirmed && <Badge color="yellow">Not confirmed</Badge>}
      </Fact>
      {phone && (
        <Fact icon={IconPhone}>
          <Anchor href={`tel:${phone.replace(/[^+\d]/g, '')}`}>{phone}</Anchor>
        </Fact>
      )}
      {isAdmin ? <AdminActions person={person} /> : <Fact icon={IconTicket}>{count(balance, 'credit')}</Fact>}
    </Card>
  );
}

function AdminActions({ person }: { person: User }): ReactNode {
  const [dialog, open] = useState<'edit' | 'deactivate'>();
  const [inviteUrl, setInviteUrl] = useState<string>();
  // An address that an API key set counts as confirmed, until its holder is to become staff.
  const [needsConfirmation, setNeedsConfirmation] = useState(false);
  const close = (): void => open(undefined);
  const params = { path: { uuid: person.uuid } };
  const change = (body: Schemas['ChangeUserRequest']): Promise<unknown> =>
    api.PATCH('/users/{uuid}', { params, body });

  const invite = useCommand(() => bodyOf(api.POST('/users/{uuid}/invitation', { params })), {
    onDone: (answer) => setInviteUrl(answer.inviteUrl),
    onError: toastError,
  });
  const reactivate = useCommand(() => change({ active: true }), {
    done: 'They can sign in again.',
    onError: toastError,
  });
  const save = (fields: Fields): Promise<unknown> =>
    change({
      displayName: fields.text('displayName'),
      email: fields.text('email') === person.email ? undefined : fields.text('email'),
      phone: fields.optional('phone') ?? null,
      emailConfirmed: fields.checked('emailConfirmed') || undefined,
      roles: enteredRoles(fields),
    });

  return (
    <Group gap="xs" mt={4}>
      <Button variant="default" size="sm" px="sm" onClick={() => open('edit')}>
        Edit
      </Button>
      {person.active ? (
        <>
          <Button variant="default" size="sm" px="sm" loading={invite.busy} onClick={() => invite.run()}>
            Invitation link
          </Button>
          <Button variant="default" size="sm" px="sm" onClick={() => open('deactivate')}>
            Deactivate
          </Button>
        </>
      ) : (
        <Button
          variant="default"
          size="sm"
          px="sm"
          loading={reactivate.busy}
          onClick={() => reactivate.run()}
        >
          Reactivate
        </Button>
      )}
      {dialog === 'edit' && (
        <FormDialog
          title={`Edit ${person.displayName}`}
          submit="Save"
          done="Saved."
          send={save}
          onError={(error) =>
            setNeedsConfirmation(
              needsConfirmation || (error instanceof ApiError && error.slug === 'email-not-confirmed'),
            )
          }
          onClose={close}
        >
          <ContactInputs person={person} />
          {(!person.emailConfirmed || needsConfirmation) && (
            <Checkbox
              name="emailConfirmed"
              label="I know that this address is theirs"
              description="Only then can they be a trainer or an admin."
            />
          )}
          <RoleInputs initial={person.roles} />
        </FormDialog>
      )}
      {dialog === 'deactivate' && (
        <FormDialog
          title={`Deactivate ${person.displayName}?`}
          submit="Deactivate"
          done="Deactivated."
          danger
          send={() => change({ active: false })}
          onClose={close}
        >
          <Text>
            They are signed out, and cannot sign in or be booked. Their credits and history stay, and you can
            reactivate them.
          </Text>
          <Text>
            They lose their places on waitlists. Bookings that are still to come have to be canceled first.
          </Text>
        </FormDialog>
      )}
      {inviteUrl && (
        <Dialog title={`Invite ${person.displayName}`} onClose={() => setInviteUrl(undefined)}>
          <InvitationLink url={inviteUrl} onDone={() => setInviteUrl(undefined)} />
        </Dialog>
      )}
    </Group>
  );
}
