import { OperatorError } from '../../domain/errors.js';

/** What was typed or piped into a command cannot be used. */
export function badInput(english: string): OperatorError {
  return new OperatorError('invalid', 'invalid-request', english);
}
