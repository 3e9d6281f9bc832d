import { badRow } from '../../domain/back-office/member-list/member-list.js';
import { type Cell, quoted } from './grid.js';

export type DecimalMark = '.' | ',';

const MAX_NUMBER_LENGTH = 30;
/** 1,200 and 3.000: the mark may be a decimal one, or part thousands. */
const TWO_WAYS = /^[1-9]\d{0,2}([.,])\d{3}$/;

const WRITTEN_WITH = {
  '.': /^[+-]?(\d+|[1-9]\d{0,2}([, '’]\d{3})+)(\.\d*)?(e[+-]?\d+)?$/i,
  ',': /^[+-]?(\d+|[1-9]\d{0,2}([. '’]\d{3})+)(,\d*)?(e[+-]?\d+)?$/i,
};

function valueWith(mark: DecimalMark, text: string): number | undefined {
  if (text.length > MAX_NUMBER_LENGTH || !WRITTEN_WITH[mark].test(text)) return undefined;
  return Number(text.replace(mark === '.' ? /[, '’]/g : /[. '’]/g, '').replace(',', '.'));
}

/** The decimal mark that a number such as 3,00 can only have. */
export function markShownBy(cell: Cell | undefined): DecimalMark | undefined {
  if (typeof cell !== 'string') return undefined;
  const [withPoint, withComma] = [valueWith('.', cell.trim()), valueWith(',', cell.trim())];
  if ((withPoint === undefined) === (withComma === undefined)) return undefined;
  return withPoint === undefined ? ',' : '.';
}

/** `guessed` is a number that was taken for thousands, because credits come whole. */
export function readCredits(
  written: string,
  mark: DecimalMark | undefined,
): { credits: number; guessed?: true } {
  if (/^[-–—]?$/.test(written)) return { credits: 0 };
  const text = written.normalize('NFKC');
  if (mark === undefined && TWO_WAYS.test(text)) {
    const thousands = Number(text.replace(/\D/, ''));
    if (thousands % 1000 !== 0) return { credits: thousands, guessed: true };
    throw badRow('import.credits.ambiguous', {
      written: quoted(written),
      low: thousands / 1000,
      high: thousands,
    });
  }
  const credits = valueWith(mark ?? '.', text) ?? valueWith(',', text) ?? valueWith('.', text);
  if (credits === undefined) throw badRow('import.credits.notANumber', { written: quoted(written) });
  return { credits };
}
