// Reads the catalog of words, and writes the types that make a wrong key or value a compile error.
import { readFileSync, writeFileSync } from 'node:fs';
import { parse, TYPE } from '@formatjs/icu-messageformat-parser';

const inProject = (path) => new URL(`../${path}`, import.meta.url);

export const readCatalog = () => JSON.parse(readFileSync(inProject('locales/en.json'), 'utf8'));

/** Only these are sent to the browser. */
export const isForWeb = (key) => key.startsWith('web.');

const VALUE_TYPES = {
  [TYPE.argument]: 'Text',
  [TYPE.number]: 'number',
  [TYPE.plural]: 'number',
  [TYPE.select]: 'string | boolean',
  [TYPE.date]: 'Date',
  [TYPE.time]: 'Date',
  [TYPE.tag]: '(children: Text[]) => Text',
};

function valueTypes(elements, types = new Map()) {
  for (const { type, value, options = {}, children = [] } of elements) {
    // A value that is also counted or chosen by keeps that narrower type.
    if (type in VALUE_TYPES && !(type === TYPE.argument && types.has(value)))
      types.set(value, VALUE_TYPES[type]);
    for (const inner of [children, ...Object.values(options).map((option) => option.value)])
      valueTypes(inner, types);
  }
  return types;
}

function declaration([key, message]) {
  let elements;
  try {
    elements = parse(message, { ignoreTag: !isForWeb(key) });
  } catch (error) {
    throw new Error(`"${key}" in the catalog is no ICU message: ${error.message}`, { cause: error });
  }
  const values = [...valueTypes(elements)].map(([name, type]) => `${name}: ${type}`);
  return `  '${key}': ${values.length > 0 ? `{ ${values.join('; ')} }` : 'undefined'};`;
}

function writeTypes(path, includes) {
  const entries = Object.entries(readCatalog()).filter(([key]) => includes(key));
  const lines = ['export interface Words<Text = string> {', ...entries.map(declaration), '}', ''];
  writeFileSync(inProject(path), ['// Made from locales/en.json by the build.', ...lines].join('\n'));
}

export const writeServerTypes = () => writeTypes('src/domain/words.d.ts', (key) => !isForWeb(key));
export const writeWebTypes = () => writeTypes('web/src/words/words.d.ts', isForWeb);
