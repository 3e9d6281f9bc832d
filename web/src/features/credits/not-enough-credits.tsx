import { Alert, Anchor, Button, Text } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { useGet } from '../../api/read';
import { useViewer } from '../../session/viewer';
import { t } from '../../words/translate';
import { AdjustCreditsDialog } from './adjust-credits-dialog';

/** `children` say what is lacking. This adds what the viewer can do about it. */
export function NotEnoughCredits({ userUuid, children }: { userUuid: string; children: string }): ReactNode {
  const { me, isAdmin } = useViewer();
  return (
    <Alert color="yellow" title={children}>
      {isAdmin ? (
        <AddCredits userUuid={userUuid} />
      ) : userUuid === me.uuid ? (
        <Text size="sm">
          {t('web.credits.notEnough.askStudio')}{' '}
          <Anchor component={Link} to="/credits" inherit c="inherit" underline="always">
            {t('web.credits.notEnough.seeCredits')}
          </Anchor>
        </Text>
      ) : (
        t('web.credits.notEnough.askAdmin')
      )}
    </Alert>
  );
}

function AddCredits({ userUuid }: { userUuid: string }): ReactNode {
  const person = useGet('/users/{uuid}', { path: { uuid: userUuid } }).data;
  const [adding, setAdding] = useState(false);
  return (
    <>
      <Button variant="default" size="sm" disabled={!person} onClick={() => setAdding(true)}>
        {t('web.credits.addCredits')}
      </Button>
      {adding && person && <AdjustCreditsDialog person={person} onClose={() => setAdding(false)} />}
    </>
  );
}
