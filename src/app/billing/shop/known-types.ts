import { type Coverage, typesIn, validCoverage } from '../../../domain/billing/credits/coverage.js';
import { invalidField } from '../../../domain/errors.js';
import type { Bookings } from '../bookings.js';

export async function assertCoversKnownTypes(
  bookings: Bookings,
  covers: Coverage | null | undefined,
): Promise<void> {
  if (!covers) return;
  const unknown = await bookings.unknownTypes(typesIn(validCoverage('covers', covers)));
  if (unknown.length > 0) throw invalidField('error.product.unknownCover', { field: 'covers' });
}
