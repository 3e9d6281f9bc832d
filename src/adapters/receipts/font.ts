import { readFileSync } from 'node:fs';
import { create, type Font } from 'fontkit';

/** Parsed once for all documents: that is most of what one would cost. */
export const FONT = create(
  readFileSync(new URL('../../../fonts/NotoSans-Regular.ttf', import.meta.url)),
) as Font;

/** Stands for text that cannot be printed. */
export const GAP = '[…]';

/** More accents than any language puts on one letter would reach into the line above. */
const MAX_MARKS = 3;

const GRAPHEMES = new Intl.Segmenter('en');

/** Letters with their accents, which must not be parted. */
export function lettersOf(text: string): string[] {
  return Array.from(GRAPHEMES.segment(text), ({ segment }) => segment);
}

/** One line that the font can print, with a `GAP` for each stretch that it cannot. */
export function printable(text: string): { text: string; hasGaps: boolean } {
  // What is invisible anyway, such as a soft hyphen or a mark of direction, is no loss.
  const visible = text
    .replace(/[\p{Zl}\p{Zp}\t\r\n\u3000]/gu, ' ')
    .replace(/\p{Default_Ignorable_Code_Point}/gu, '')
    .normalize('NFC');
  // No control character can be printed, so one can hold a gap's place.
  const marked = lettersOf(visible).map((letter) => (canPrint(letter) ? letter : '\0'));
  return { text: marked.join('').replace(/\0( *\0)*/g, GAP), hasGaps: marked.includes('\0') };
}

function canPrint(letter: string): boolean {
  const signs = [...letter];
  return (
    signs.length <= 1 + MAX_MARKS &&
    !/\p{Cc}/u.test(letter) &&
    signs.every((sign) => FONT.hasGlyphForCodePoint(sign.codePointAt(0) ?? 0))
  );
}
