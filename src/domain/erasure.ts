export const DELETE = Symbol('delete');

/** What becomes of one of an erased person's records: what is left of it, `DELETE`, or nothing if it stays as it is. */
export type ErasureRule<Stored> = (record: Stored, userUuid: string) => Stored | typeof DELETE | undefined;
