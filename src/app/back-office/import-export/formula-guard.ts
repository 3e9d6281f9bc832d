// Where the list separator is a semicolon, a spreadsheet starts a new cell after each one, quoted or not.
// Text that already has apostrophes there gets one more, so that taking one away always restores it.
const FORMULA_START = /(^|;)(?=['"\s]*[=+\-@＝＋－＠]|'*[\t\r])/g;
const GUARD = /(^|;)'(?=['"\s]*[=+\-@＝＋－＠]|'*[\t\r])/g;

/** Puts an apostrophe before whatever a spreadsheet would run as a formula. */
export const guarded = (text: string): string => text.replace(FORMULA_START, "$1'");

export const unguarded = (text: string): string => text.replace(GUARD, '$1');
