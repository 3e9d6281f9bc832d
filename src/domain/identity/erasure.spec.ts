import { TIME as NOW, verdict } from '../../../test/support/domain.js';
import { User } from './user.js';

it('leaves nothing personal and no means of signing in, for good', () => {
  const user = User.add(
    {
      uuid: 'ana',
      email: 'ana@example.com',
      displayName: 'Ana',
      phone: '555 0100',
      roles: ['attendee'],
      passwordHash: 'hash',
    },
    5,
  );
  user.changeProfile({ timeZone: 'Asia/Tokyo' });
  user.erase(NOW);

  expect(user.state).toEqual({
    uuid: 'ana',
    roles: ['attendee'],
    displayName: 'Erased person',
    email: '',
    emailConfirmed: false,
    active: false,
    sessionEpoch: 1,
    linkEpoch: 1,
    createdAt: 5,
    erasedAt: NOW,
  });
  expect(user.events.at(-1)).toEqual({ type: 'user.erased', userUuid: 'ana' });
  expect(verdict(() => user.invite('link', NOW))).toBe('user-erased');
});
