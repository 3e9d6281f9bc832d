import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { OperatorError } from '../../domain/errors.js';

/** Gives nothing for text that it does not accept. */
type Parse<T> = (text: string) => T | undefined;

export class Environment {
  constructor(private readonly variables: NodeJS.ProcessEnv) {}

  /** An empty variable counts as not set. The message leaves the value out, since it may hold a password. */
  read<T>(name: string, expected: string, parse: Parse<T>): T | undefined {
    const text = this.variables[name]?.trim();
    if (!text) return undefined;
    const value = parse(text);
    if (value === undefined) throw badSetting(`${name} must be ${expected}.`);
    return value;
  }

  has(name: string): boolean {
    return Boolean(this.variables[name]);
  }

  choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    return this.read(name, `one of ${choices.join(', ')}`, (text) =>
      choices.find((choice) => choice === text.toLowerCase()),
    );
  }
}

export function listOf<T>(parse: Parse<T>): Parse<T[]> {
  return (text) => {
    const items = text.split(',').map((item) => parse(item.trim()));
    return items.every((item) => item !== undefined) ? items : undefined;
  };
}

export function origin(text: string): string | undefined {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  return url && /^https?:$/.test(url.protocol) && url.href === `${url.origin}/` ? url.origin : undefined;
}

export function badSetting(message: string): OperatorError {
  return new OperatorError('invalid', 'invalid-setting', message);
}

/** Adds what `.env` in the current folder sets. The real environment wins. */
export function loadDotEnv(): void {
  let text: string;
  try {
    text = readFileSync('.env', 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return;
    throw badSetting(`Cannot read .env (${(error as Error).message}).`);
  }
  const variables = parseEnv(text.replace(/^\ufeff/, '')) as Record<string, string>;
  for (const [name, value] of Object.entries(variables)) process.env[name] ??= value;
}
