type Write = (fields: object, message: string) => void;

/** Structured lines. Never pass it a body, a header or a query string: those hold passwords and tokens. */
export abstract class Log {
  abstract debug: Write;
  abstract info: Write;
  abstract warn: Write;
  abstract error: Write;
}
