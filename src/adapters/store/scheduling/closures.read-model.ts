import { Injectable } from '@nestjs/common';
import type { Page, ValidPageRequest } from '../../../app/paging.js';
import type { ClosuresReadModel } from '../../../app/scheduling/closures/closures.read-model.js';
import type { ClosureState } from '../../../domain/scheduling/time-off/closure.js';
import { overlap, type Span } from '../../../domain/time/span.js';
import { decodeCursor, pageOf } from '../cursor.js';
import { positionOf, scan } from '../reading.js';
import { Store } from '../store.js';
import { type ClosureRow, closuresByEnd } from './closures.table.js';

@Injectable()
export class StoreClosuresReadModel implements ClosuresReadModel {
  constructor(private readonly store: Store) {}

  async list(span: Span, { limit, cursor }: ValidPageRequest): Promise<Page<ClosureState>> {
    const after =
      cursor === undefined ? undefined : (decodeCursor(cursor, ['instant', 'text']) as [number, string]);
    const found: ClosureRow[] = [];
    for await (const closure of scan(this.store, closuresByEnd, { from: span.start + 1, after })) {
      if (overlap(closure, span) && found.push(closure) > limit) break;
    }
    return pageOf(found, limit, (closure) => positionOf(closuresByEnd, closure));
  }
}
