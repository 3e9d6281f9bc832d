import { invalidField } from '../errors.js';

export const MAX_EMAIL_LENGTH = 254;

// Leaves out whatever could end an address in a mail header and start another.
const ADDRESS = /^[^\s\p{C}@<>()[\],;:"\\]+@[\p{L}\p{M}\p{N}-]+(\.[\p{L}\p{M}\p{N}-]+)+$/u;

/** An address is one person, whatever its letter case or the spaces around it. */
export function normalizeEmail(email: string): string {
  return email.trim().toLowerCase().normalize('NFC');
}

/** The same for every spelling of a normalized address: `jo@bücher.example` is `jo@xn--bcher-kva.example`. */
export function canonicalEmail(email: string): string {
  const [mailbox, domain = ''] = email.split('@');
  if (/^[\w.-]*$/.test(domain) || !ADDRESS.test(email) || !URL.canParse(`http://${domain}`)) return email;
  return `${mailbox}@${new URL(`http://${domain}`).hostname}`;
}

export function validEmail(email: string): string {
  const address = normalizeEmail(email);
  if (address.length > MAX_EMAIL_LENGTH) {
    throw invalidField('error.email.tooLong', { field: 'email', maximum: MAX_EMAIL_LENGTH });
  }
  if (!ADDRESS.test(address)) throw invalidField('error.email.malformed', { field: 'email' });
  return address;
}

/** For the operator. It has ids only, since it may end up in a log. */
export function sharedEmailNote(oneUuid: string, otherUuid: string): string {
  return (
    `The people ${oneUuid} and ${otherUuid} have two spellings of one email address. Both are kept, and each ` +
    'signs in with their own spelling. Give one of them another address, or erase one.'
  );
}
