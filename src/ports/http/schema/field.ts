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
  readonly expected: keyof typeof REFUSALS;
  readonly choices?: readonly string[];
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

/** What to say of a wrong value, and of a wrong item in a list. */
const REFUSALS = {
  text: { value: 'error.mustBe.text', item: 'error.mustHold.text' },
  integer: { value: 'error.mustBe.integer', item: 'error.mustHold.integer' },
  number: { value: 'error.mustBe.number', item: 'error.mustHold.number' },
  boolean: { value: 'error.mustBe.boolean', item: 'error.mustHold.boolean' },
  uuid: { value: 'error.mustBe.uuid', item: 'error.mustHold.uuid' },
  instant: { value: 'error.mustBe.instant', item: 'error.mustHold.instant' },
  date: { value: 'error.mustBe.date', item: 'error.mustHold.date' },
  bound: { value: 'error.mustBe.bound', item: 'error.mustHold.bound' },
  choice: { value: 'error.mustBe.choice', item: 'error.mustHold.choice' },
  object: { value: 'error.mustBe.object', item: 'error.mustHold.object' },
} as const;

const isString = (value: unknown): value is string => typeof value === 'string';

/** A kind that is written as text. `parse` gives nothing for text that is not of this kind. */
function parsed(schema: object, expected: Kind['expected'], parse: (text: string) => unknown): Kind {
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
    const refusals = REFUSALS[kind.expected];
    const choices = kind.choices?.join(', ') ?? '';
    const read = (value: unknown, path: string): unknown => {
      if (value === null && optional && documented.nullable) return null;
      if (!many) {
        if (!accepts(value)) throw invalidField(refusals.value, { field: path, choices });
        return convert(value, path);
      }
      if (!Array.isArray(value)) throw invalidField('error.field.notAList', { field: path });
      const wrong = value.findIndex((item) => !accepts(item));
      if (wrong >= 0) throw invalidField(refusals.item, { field: path, choices, position: wrong });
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
  integer: field({ schema: { type: 'integer' }, expected: 'integer', accepts: Number.isInteger }),
  number: field({ schema: { type: 'number' }, expected: 'number', accepts: Number.isFinite }),
  boolean: field({
    schema: { type: 'boolean' },
    expected: 'boolean',
    accepts: (value) => typeof value === 'boolean',
  }),
  uuid: field(parsed({ type: 'string', format: 'uuid' }, 'uuid', parseUuid)),
  instant: field(
    parsed({ type: 'string', format: 'date-time', example: '2031-03-25T10:00:00Z' }, 'instant', parseInstant),
  ),
  date: field(parsed({ type: 'string', format: 'date', example: '2031-03-25' }, 'date', parseDate)),
  /** One end of a range. */
  bound: field(
    parsed(
      { type: 'string', example: '2031-03-25' },
      'bound',
      (text) => parseDate(text) ?? parseInstant(text),
    ),
  ),
  queryInteger: field(
    parsed({ type: 'integer' }, 'integer', (text) => (/^-?\d+$/.test(text) ? Number(text) : undefined)),
  ),
  queryBoolean: field(
    parsed({ type: 'boolean' }, 'boolean', (text) =>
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
      expected: 'choice',
      choices: values,
      accepts: (value) => isString(value) && values.includes(value),
    })(options),
  object: (type: Type<object>, options?: FieldOptions): PropertyDecorator =>
    field({
      schema: { type },
      expected: 'object',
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
