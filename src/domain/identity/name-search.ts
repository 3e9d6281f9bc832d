// Stored keys are made with these functions, so a change to what they give needs a row migration.

/** Letters that Unicode does not take apart into a plain letter and a mark. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ł: 'l',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
};
const SPECIAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');

const WORD = /[\p{L}\p{M}\p{N}]+/gu;
const WORD_WITH_APOSTROPHE = /\p{L}+(?:'\p{L}+)+/gu;

/** A name as it is sorted and searched: without capitals or accents. */
export function foldName(name: string): string {
  return name
    .replace(/[’‘ʼ`´]/g, "'")
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{Mn}/gu, '')
    .normalize('NFC')
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .replace(/\s+/g, ' ')
    .trim();
}

/** What someone typed, as words to look for, the longest first. */
export function searchWords(search: string): string[] {
  return (foldName(search).match(WORD) ?? []).toSorted((a, b) => b.length - a.length);
}

/** The words by which a name is found. O'Brien has "o", "brien" and "obrien". */
export function nameWords(name: string): string[] {
  const folded = foldName(name);
  const joined = (folded.match(WORD_WITH_APOSTROPHE) ?? []).map((word) => word.replaceAll("'", ''));
  return [...(folded.match(WORD) ?? []), ...joined];
}

/** Whether each of the `searchWords` is the start of another word of the name, in any order. */
export function hasWords(name: string, wanted: readonly string[]): boolean {
  const unused = nameWords(name);
  return wanted.every((start) => {
    const at = unused.findIndex((word) => word.startsWith(start));
    if (at >= 0) unused.splice(at, 1);
    return at >= 0;
  });
}
