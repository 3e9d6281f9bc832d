import { api, bodyOf, type Schemas, sendUpload } from '../../api/client';

export type Report = Schemas['ImportReport'];
export type Field = NonNullable<Schemas['ImportColumn']['field']>;

/** A file, and all that the admin has said about how to read it. */
export interface ImportRequest {
  readonly file: File;
  /** The numbers of the columns, for the fields that they changed. The server guesses the others. */
  readonly columns: Partial<Record<Field, readonly number[]>>;
  readonly sheet?: string;
  readonly dateOrder?: 'dmy' | 'mdy';
  readonly encoding?: string;
  readonly skipProblems?: boolean;
  readonly repairBalances?: boolean;
}

export interface ImportRequestProps {
  readonly request: ImportRequest;
  /** While a changed request is being checked, this is still the one from before. */
  readonly report: Report;
  readonly onChange: (request: ImportRequest) => void;
}

export function upload({ file, columns, ...options }: ImportRequest, dryRun: boolean): Promise<Report> {
  const column = Object.entries(columns).flatMap(([field, numbers]) =>
    numbers.length === 0 ? `${field}=` : numbers.map((number) => `${field}=${number}`),
  );
  return bodyOf(
    api.POST('/imports/members', {
      params: { query: { ...options, column, dryRun } },
      // The generated types know a file only as a string.
      body: file.name,
      bodySerializer: () => file,
      headers: { 'Content-Type': 'application/octet-stream' },
      fetch: sendUpload,
    }),
  );
}
