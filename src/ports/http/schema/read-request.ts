import type { ArgumentMetadata, PipeTransform, Type } from '@nestjs/common';
import { invalidField } from '../../../domain/errors.js';

export interface DeclaredField {
  readonly optional: boolean;
  /** Refuses a value that is not of the field's kind, and else gives what the application takes. */
  readonly read: (value: unknown, path: string) => unknown;
}

const declaredFields = new Map<unknown, Map<string, DeclaredField>>();

export function declareField(field: DeclaredField): PropertyDecorator {
  return ({ constructor }, name) => {
    declaredFields.set(constructor, new Map(fieldsOf(constructor)).set(String(name), field));
  };
}

export function inheritAsOptional(from: Type, to: Type): void {
  const fields = [...(fieldsOf(from) ?? [])];
  declaredFields.set(to, new Map(fields.map(([name, field]) => [name, { ...field, optional: true }])));
}

function fieldsOf(type: unknown): Map<string, DeclaredField> | undefined {
  return type ? (declaredFields.get(type) ?? fieldsOf(Object.getPrototypeOf(type))) : undefined;
}

export type RequestPart = 'body' | 'query';

/** A class with fields describes the query string if its name ends in `Query`, and otherwise the body. */
export function partDescribedBy(type: Type | undefined): RequestPart | undefined {
  if (!type || !fieldsOf(type)) return undefined;
  return type.name.endsWith('Query') ? 'query' : 'body';
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** It descends only into declared fields, so JSON that is nested thousands deep costs nothing. */
export function readRequest<T extends object>(type: Type<T>, input: unknown, path = ''): T {
  if (!isPlainObject(input)) throw invalidField('error.request.notAnObject', { field: 'body' });
  const fields = fieldsOf(type) ?? new Map<string, DeclaredField>();
  const unknown = Object.keys(input).find((name) => !fields.has(name));
  if (unknown !== undefined) {
    throw invalidField('error.field.unknown', {
      field: path + unknown.slice(0, 100),
      known: [...fields.keys()].join(', '),
    });
  }
  const request = new type() as Record<string, unknown>;
  for (const [name, { optional, read }] of fields) {
    if (input[name] !== undefined) request[name] = read(input[name], path + name);
    else if (!optional) throw invalidField('error.field.required', { field: path + name });
  }
  return request as T;
}

/** Checks the shape of every body and query string against the class that its handler declares. */
export class RequestPipe implements PipeTransform {
  transform(value: unknown, { type, metatype }: ArgumentMetadata): unknown {
    if (type === 'param') return String(value).toLowerCase();
    const part = partDescribedBy(metatype);
    if (type === 'custom' || !part) return value;
    if (part !== type)
      throw new Error(`${metatype?.name} describes a ${type}: only a query's name ends in "Query"`);
    return readRequest(metatype as Type<object>, value ?? {});
  }
}
