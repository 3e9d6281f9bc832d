import { lettersOf } from './font.js';

/** In points. */
const MARGIN = 56;
const A4 = { width: 595.28, height: 841.89 };
export const TEXT_WIDTH = A4.width - 2 * MARGIN;

/** Of a line's size. It leaves room for two accents on a capital. */
const LINE_HEIGHT = 1.5;

export interface Style {
  readonly size: number;
  readonly color: string;
}

export interface Text extends Style {
  readonly text: string;
}

export interface Column {
  /** From the left margin. */
  readonly left: number;
  readonly width: number;
  readonly align?: 'right';
  /** Each starts on a new line. */
  readonly texts: readonly Text[];
}

/**
 * Fills A4 pages from the top down. It breaks lines and pages itself: pdfkit would start a new page in the middle of
 * one column, and go on with the next column there.
 */
export class PdfLayout {
  #top = MARGIN;

  constructor(private readonly document: PDFKit.PDFDocument) {
    this.#addPage();
  }

  /** Side by side, line by line, on shared baselines. What follows starts below the longest. */
  row(...columns: Column[]): void {
    const wrapped = columns.map(({ texts, width }) => texts.flatMap((text) => this.#wrap(text, width)));
    const count = Math.max(...wrapped.map((lines) => lines.length));
    for (let at = 0; at < count; at++) {
      const size = Math.max(...wrapped.map((lines) => lines[at]?.size ?? 0));
      if (this.#top + size * LINE_HEIGHT > A4.height - MARGIN) this.#addPage();
      columns.forEach((column, index) => {
        const line = wrapped[index]?.[at];
        if (line) this.#draw(line, column, this.#top + size * 1.1);
      });
      this.#top += size * LINE_HEIGHT;
    }
  }

  space(points: number): void {
    this.#top += points;
  }

  /** A line from `left` to the right margin, with some room above and below. */
  rule(left = 0): void {
    const y = this.#top + 6;
    this.document
      .moveTo(MARGIN + left, y)
      .lineTo(MARGIN + TEXT_WIDTH, y)
      .lineWidth(0.5)
      .stroke('#bbbbbb');
    this.space(12);
  }

  /** In the bottom margin of each page, if there is more than one. It comes last. */
  numberPages(footer: (page: number, pages: number) => Text): void {
    const { count } = this.document.bufferedPageRange();
    if (count === 1) return;
    for (let page = 0; page < count; page++) {
      this.document.switchToPage(page);
      this.#draw(
        footer(page + 1, count),
        { left: 0, width: TEXT_WIDTH, align: 'right' },
        A4.height - MARGIN / 2,
      );
    }
  }

  #addPage(): void {
    this.document.addPage({ size: [A4.width, A4.height], margin: 0 });
    this.#top = MARGIN;
  }

  #draw(line: Text, { left, width, align }: Omit<Column, 'texts'>, baseline: number): void {
    const indent = align === 'right' ? width - this.#widthOf(line.text, line) : 0;
    this.document
      .fontSize(line.size)
      .fillColor(line.color)
      .text(line.text, MARGIN + left + indent, baseline, { lineBreak: false, baseline: 'alphabetic' });
  }

  /** Between words, and between letters where one word is wider than the column. */
  #wrap({ text, ...style }: Text, width: number): Text[] {
    const fits = (line: string): boolean => this.#widthOf(line, style) <= width;
    const lines: string[] = [];
    let line = '';
    for (const word of text.split(/ +/)) {
      const joined = line ? `${line} ${word}` : word;
      if (fits(joined)) {
        line = joined;
        continue;
      }
      if (line) lines.push(line);
      line = '';
      for (const part of fits(word) ? [word] : lettersOf(word)) {
        if (line && !fits(line + part)) {
          lines.push(line);
          line = '';
        }
        line += part;
      }
    }
    return [...lines, line].map((each) => ({ ...style, text: each }));
  }

  #widthOf(text: string, { size }: Style): number {
    return this.document.fontSize(size).widthOfString(text);
  }
}
