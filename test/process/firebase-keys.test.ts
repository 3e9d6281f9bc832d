import { FirebaseIdentities } from '../../src/adapters/firebase-auth/firebase-identities.js';
import { idToken, keyServer, PROJECT } from '../support/google-keys.js';

const client = { projectId: PROJECT, authDomain: 'localhost' };

test('a key server that refuses connections makes Firebase unavailable', async () => {
  const keys = await keyServer();
  keys.stop();

  const verdict = new FirebaseIdentities(client, { httpAgent: keys.agent }).verify(idToken('ana'));

  await expect(verdict).rejects.toMatchObject({ kind: 'unavailable' });
});

test('so does one that never answers', async () => {
  const keys = await keyServer();
  keys.state = 'silent';

  const verdict = new FirebaseIdentities(client, { httpAgent: keys.agent, deadlineMs: 50 }).verify(
    idToken('ana'),
  );

  await expect(verdict).rejects.toMatchObject({ kind: 'unavailable' });
});
