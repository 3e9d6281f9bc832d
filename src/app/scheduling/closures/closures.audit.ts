import { message } from '../../../domain/message.js';
import type { ClosureEvent } from '../../../domain/scheduling/time-off/closure.js';
import { AuditWording, type Wording } from '../../audit-wording.js';

export class ClosuresWording extends AuditWording {
  readonly sentences: Wording<ClosureEvent> = {
    'closure.added': ({ data }, { actor, time }) =>
      message('audit.closure.added', { actor, from: time(data.from), to: time(data.to) }),
    'closure.removed': ({ data }, { actor, time }) =>
      message('audit.closure.removed', { actor, from: time(data.from), to: time(data.to) }),
  };
}
