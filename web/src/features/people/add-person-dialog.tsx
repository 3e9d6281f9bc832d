import { Button } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useNavigate } from 'react-router';
import { api, bodyOf, type Schemas } from '../../api/client';
import { Dialog } from '../../ui/dialog';
import { Form } from '../../ui/form';
import { t } from '../../words/translate';
import { ContactInputs } from './contact-inputs';
import { InvitationLink } from './invitation-link';
import { enteredRoles, RoleInputs } from './role-inputs';

export function AddPersonDialog({ onClose }: { onClose: () => void }): ReactNode {
  const navigate = useNavigate();
  const [added, setAdded] = useState<Schemas['AddedUser']>();
  if (added) {
    const openProfile = (): void => void navigate(`/people/${added.uuid}`);
    return (
      <Dialog title={t('web.people.add.doneTitle')} onClose={onClose}>
        <InvitationLink url={added.inviteUrl} onDone={openProfile} />
      </Dialog>
    );
  }
  return (
    <Dialog title={t('web.people.add.title')} onClose={onClose}>
      <Form
        submit={t('web.common.add')}
        send={(fields) =>
          bodyOf(
            api.POST('/users', {
              body: {
                displayName: fields.text('displayName'),
                email: fields.text('email'),
                phone: fields.optional('phone'),
                roles: enteredRoles(fields),
              },
            }),
          )
        }
        explain={{ 'email-taken': t('web.people.add.emailTaken') }}
        onDone={setAdded}
        secondary={
          <Button variant="default" onClick={onClose}>
            {t('web.common.back')}
          </Button>
        }
      >
        <ContactInputs />
        <RoleInputs initial={['attendee']} />
      </Form>
    </Dialog>
  );
}
