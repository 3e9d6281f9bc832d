import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { receiptContent, type ReceiptContent } from '../../app/billing/receipts/receipt-content.js';
import type { ReceiptPdf } from '../../app/billing/receipts/receipt-printer.js';
import type { Translator } from '../../app/translator.js';
import type { Receipt } from '../../domain/billing/books/receipt.js';
import { message, type MessageValue, type MoneyValue } from '../../domain/message.js';
import { FONT, GAP, printable } from './font.js';
import { PdfLayout, type Style, type Text, TEXT_WIDTH } from './pdf-layout.js';

const BODY = { size: 10, color: '#1a1a1a' };
const QUIET = { size: 10, color: '#595959' };
const LARGE = { ...BODY, size: 12 };
const TITLE = { ...BODY, size: 24 };

const WHOLE = { left: 0, width: TEXT_WIDTH };
const PARTY = { left: 0, width: 265 };
const FACTS = 290;
const FACT_LABEL = { left: FACTS, width: 65 };
const FACT = { left: FACTS + 70, width: TEXT_WIDTH - FACTS - 70, align: 'right' } as const;
const ITEM = { left: 0, width: 330 };
const SUM_LABEL = { left: 230, width: 100 };
const AMOUNT = { left: 340, width: TEXT_WIDTH - 340, align: 'right' } as const;

export async function receiptPdf(receipt: Receipt, translator: Translator): Promise<ReceiptPdf> {
  const content = receiptContent(receipt);
  const { number, issuedAt } = receipt;
  const document = new PDFDocument({
    autoFirstPage: false,
    bufferPages: true,
    lang: 'en',
    // pdfkit takes a parsed font too, which its types do not know yet.
    font: FONT as unknown as string,
    // The file's id is made from these, so nothing in it depends on when it is printed.
    info: {
      Title: translator.text(message('receipt.name', { title: content.title, number })),
      Creator: 'Spotter',
      CreationDate: new Date(issuedAt),
    },
  });
  const words = new PrintedWords(translator);
  const layout = new PdfLayout(document);

  drawHeading(layout, words, content);
  drawTable(layout, words, content);
  for (const note of [...content.notes, ...(words.hasGaps ? [message('receipt.gaps', { mark: GAP })] : [])]) {
    layout.space(18);
    layout.row({ ...WHOLE, texts: [words.text(note)] });
  }
  layout.numberPages((page, pages) => words.text(message('receipt.page', { number, page, pages }), QUIET));

  document.end();
  return { fileName: `${number}.pdf`, bytes: await buffer(document), hasGaps: words.hasGaps };
}

function drawHeading(layout: PdfLayout, words: PrintedWords, content: ReceiptContent): void {
  const { title, sellerName, sellerLines, buyer, facts } = content;
  layout.row({ ...WHOLE, texts: [words.text(title, TITLE)] });
  layout.space(18);
  layout.row(
    { ...PARTY, texts: [words.text(sellerName, LARGE), ...sellerLines.map((line) => words.text(line))] },
    { ...FACT_LABEL, texts: facts.map(({ label }) => words.text(label, QUIET)) },
    { ...FACT, texts: facts.map(({ value }) => words.text(value)) },
  );
  layout.space(20);
  layout.row({ ...WHOLE, texts: [words.text(buyer.label, QUIET), words.text(buyer.value, LARGE)] });
  layout.space(32);
}

function drawTable(layout: PdfLayout, words: PrintedWords, content: ReceiptContent): void {
  const { headings, items, sums, total } = content;
  layout.row(
    { ...ITEM, texts: [words.text(headings.item, QUIET)] },
    { ...AMOUNT, texts: [words.text(headings.amount, QUIET)] },
  );
  layout.rule();
  for (const { name, details, amount } of items) {
    layout.row(
      { ...ITEM, texts: [words.text(name), ...details.map((detail) => words.text(detail, QUIET))] },
      { ...AMOUNT, texts: [words.money(amount)] },
    );
    layout.space(3);
  }
  layout.rule();
  for (const { label, value } of sums) {
    layout.row({ ...SUM_LABEL, texts: [words.text(label)] }, { ...AMOUNT, texts: [words.money(value)] });
  }
  layout.rule(SUM_LABEL.left);
  layout.row(
    { ...SUM_LABEL, texts: [words.text(total.label, LARGE)] },
    { ...AMOUNT, texts: [words.money(total.value, LARGE)] },
  );
}

/** Turns values into text that the font can print, and remembers whether any was lost. */
class PrintedWords {
  hasGaps = false;

  constructor(private readonly translator: Translator) {}

  text(value: MessageValue, style: Style = BODY): Text {
    const { text, hasGaps } = printable(this.translator.text(value));
    this.hasGaps ||= hasGaps;
    return { ...style, text };
  }

  /** Which symbols are used depends on Node's version, and new ones are younger than the font. */
  money(value: MoneyValue, style?: Style): Text {
    const lacksSymbol = printable(this.translator.text(value)).hasGaps;
    const inCode = message('receipt.amountInCode', { currency: value.currency, amount: value.money });
    return this.text(lacksSymbol ? inCode : value, style);
  }
}
