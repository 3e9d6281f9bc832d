import { MAX_NOTE_LENGTH } from '../../../domain/limits.js';

export const ZONE = { description: 'An IANA time zone.', example: 'Europe/Berlin' };
export const NOTES = { maxLength: MAX_NOTE_LENGTH, example: 'Left knee is sore.' };
export const WHICH_TRAINER = {
  description: 'By default the caller, if a trainer, or else the only trainer.',
};
