import { applyDecorators, type Type } from '@nestjs/common';
import { ApiProperty, PartialType } from '@nestjs/swagger';
import { invalidField } from '../../../domain/errors.js';
import { parseDate } from '../../../domain/time/calendar-date.js';
import { parseInstant } from '../../../domain/time/instant.js';
import { parseUuid } from '../../parse-uuid.js';
import { declareField, inheritAsOptional, isPlainObject, readRequest } from './read-request.js';

/** One kind of value: how it is documented, recognised, and turned into what the application takes. */
interface Kind {
  readonly schema: object;
  /** Completes "… must be". */
  readonly expected: string;
  readonly accepts: (value: unknown) => boolean;
  readonly convert?: (value: unknown, path: string) => unknown;
}

export interface FieldOptions {
  readonly optional?: boolean;
  /** `null` clears the field. */
  readonly nullable?: boolean;
  /** An array of this kind. */
  readonly many?: boolean;
  readonly description?: string;
  readonly example?: unknown;
  readonly default?: unknown;
  // Limits are only documented here. The domain enforces them, so that they hold for every port.
  readonly minimum?: number;
  readonly maximum?: number;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly maxItems?: number;
  readonly pattern?: string;
}

const AN_INSTANT = 'a real time in RFC 3339 with an offset, such as 2031-03-25T10:00:00Z';
const A_DATE = 'a real date, such as 2031-03-25';

const isString = (value: unknown): value is string => typeof value === 'string';

/** A kind that is written as text. `parse` gives nothing for text that is not of this kind. */
function parsed(schema: object, expected: string, parse: (text: string) => unknown): Kind {
  return {
    schema,
    expected,
    accepts: (value) => isString(value) && parse(value) !== undefined,
    convert: (value) => parse(value as string),
  };
}

function field(kind: Kind): (options?: FieldOptions) => PropertyDecorator {
  return ({ optional, many, ...documented } = {}) => {
    const { accepts, convert = (value: unknown): unknown => value } = kind;
    const read = (value: unknown, path: string): unknown => {
      if (value === null && optional && documented.nullable) return null;
      if (!many) {
        if (!accepts(value)) throw invalidField(path, `must be ${kind.expected}`);
        return convert(value, path);
      }
      if (!Array.isArray(value)) throw invalidField(path, 'must be a list');
      const wrong = value.findIndex((item) => !accepts(item));
      if (wrong >= 0) throw invalidField(path, `must hold ${kind.expected} at position ${wrong}`);
      return value.map((item, at) => convert(item, `${path}.${at}`));
    };
    const { example, ...schema } = kind.schema as { example?: unknown };
    const examples = example === undefined ? {} : { example: many ? [example] : example };
    return applyDecorators(
      ApiProperty({
        ...schema,
        ...examples,
        ...documented,
        isArray: many,
        required: !optional,
      }),
      declareField({ optional: optional ?? false, read }),
    );
  };
}

/** Declares a field of a request or an answer once, for `openapi.yaml` and for validation alike. */
export const Field = {
  text: field({ schema: { type: 'string' }, expected: 'text', accepts: isString }),
  integer: field({ schema: { type: 'integer' }, expected: 'a whole number', accepts: Number.isInteger }),
  number: field({ schema: { type: 'number' }, expected: 'a number', accepts: Number.isFinite }),
  boolean: field({
    schema: { type: 'boolean' },
    expected: 'true or false',
    accepts: (value) => typeof value === 'boolean',
  }),
  uuid: field(parsed({ type: 'string', format: 'uuid' }, 'a uuid', parseUuid)),
  instant: field(
    parsed(
      { type: 'string', format: 'date-time', example: '2031-03-25T10:00:00Z' },
      AN_INSTANT,
      parseInstant,
    ),
  ),
  date: field(parsed({ type: 'string', format: 'date', example: '2031-03-25' }, A_DATE, parseDate)),
  /** One end of a range. */
  bound: field(
    parsed(
      { type: 'string', example: '2031-03-25' },
      `${A_DATE}, or ${AN_INSTANT}`,
      (text) => parseDate(text) ?? parseInstant(text),
    ),
  ),
  queryInteger: field(
    parsed({ type: 'integer' }, 'a whole number', (text) =>
      /^-?\d+$/.test(text) ? Number(text) : undefined,
    ),
  ),
  queryBoolean: field(
    parsed({ type: 'boolean' }, 'true or false', (text) =>
      /^(true|false)$/.test(text) ? text === 'true' : undefined,
    ),
  ),
  /** A parameter that can be repeated. Given once, it arrives as plain text. */
  queryTexts: field({
    schema: { type: 'array', items: { type: 'string' } },
    expected: 'text',
    accepts: (value) => [value].flat().every(isString),
    convert: (value) => [value].flat(),
  }),
  oneOf: (values: readonly string[], options?: FieldOptions): PropertyDecorator =>
    field({
      schema: { type: 'string', enum: values },
      expected: `one of ${values.join(', ')}`,
      accepts: (value) => isString(value) && values.includes(value),
    })(options),
  object: (type: Type<object>, options?: FieldOptions): PropertyDecorator =>
    field({
      schema: { type },
      expected: 'an object',
      accepts: isPlainObject,
      convert: (value, path) => readRequest(type, value, `${path}.`),
    })(options),
};

/** The body of a `PATCH`: the fields of `type`, each of them optional but none of them `null`. */
export function ChangesTo<T extends object>(type: Type<T>): Type<Partial<T>> {
  const changes = PartialType(type);
  inheritAsOptional(type, changes);
  return changes;
}
