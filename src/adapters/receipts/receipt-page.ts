import { createHash } from 'node:crypto';
import { receiptContent } from '../../app/billing/receipts/receipt-content.js';
import type { ReceiptPage } from '../../app/billing/receipts/receipt-printer.js';
import type { Translator } from '../../app/translator.js';
import type { Receipt } from '../../domain/billing/books/receipt.js';
import { message, type MessageValue } from '../../domain/message.js';
import { escapeHtml } from '../escape-html.js';

const STYLE = `
@page { size: A4; margin: 20mm; }
body { max-width: 170mm; margin: 0 auto; padding: 24px 16px; background: #fff; color: #1a1a1a; font: 15px/1.5 system-ui, sans-serif; overflow-wrap: anywhere; }
h1 { margin: 0 0 24px; font-size: 2em; font-weight: 400; }
p, dl, dd { margin: 0; }
.parties { display: flex; flex-wrap: wrap; gap: 24px; margin-bottom: 32px; }
.parties > * { flex: 1 1 240px; }
.name { font-size: 1.15em; }
.buyer, .note { margin-top: 16px; }
dl { display: grid; grid-template-columns: auto 1fr; gap: 0 16px; align-content: start; }
dd, .amount { text-align: right; }
dt, thead, .quiet { color: #595959; }
table { width: 100%; border-collapse: collapse; }
th, td { padding: 6px 0; font-weight: 400; text-align: left; vertical-align: top; }
thead tr, .items tr:last-child { border-bottom: 1px solid #bbb; }
.amount { padding-left: 16px; white-space: nowrap; }
.sums th { text-align: right; }
.sums tr:last-child > * { font-size: 1.15em; font-weight: 600; }
@media print { body { padding: 0; font-size: 10pt; } .hint { display: none; } }
`;

const STYLE_HASH = `sha256-${createHash('sha256').update(STYLE).digest('base64')}`;

/** The browser brings the fonts, and knows which way each script runs. */
export function receiptPage(receipt: Receipt, translator: Translator): ReceiptPage {
  const { title, sellerName, sellerLines, buyer, facts, headings, items, sums, total, notes } =
    receiptContent(receipt);
  const plain = (value: MessageValue): string => escapeHtml(translator.text(value));
  // Isolated, so that a name which runs from right to left cannot turn the figures beside it around.
  const text = (value: MessageValue): string => `<bdi>${plain(value)}</bdi>`;
  const paragraphs = (values: readonly MessageValue[], style?: string): string =>
    values.map((value) => `<p${style ? ` class="${style}"` : ''}>${text(value)}</p>`).join('');
  const row = (heading: string, amount: MessageValue): string =>
    `<tr><th scope="row">${heading}</th><td class="amount">${plain(amount)}</td></tr>`;

  const html = [
    '<!doctype html><html lang="en"><head><meta charset="utf-8">',
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${plain(message('receipt.name', { title, number: receipt.number }))}</title>`,
    `<style>${STYLE}</style></head><body><main>`,
    `<h1>${plain(title)}</h1>`,
    `<div class="parties"><div>${paragraphs([sellerName], 'name')}${paragraphs(sellerLines)}`,
    `${paragraphs([buyer.label], 'buyer quiet')}${paragraphs([buyer.value], 'name')}</div><dl>`,
    ...facts.map(({ label, value }) => `<dt>${plain(label)}</dt><dd>${plain(value)}</dd>`),
    `</dl></div><table><thead><tr><th scope="col">${plain(headings.item)}</th>`,
    `<th scope="col" class="amount">${plain(headings.amount)}</th></tr></thead><tbody class="items">`,
    ...items.map(({ name, details, amount }) =>
      row(paragraphs([name]) + paragraphs(details, 'quiet'), amount),
    ),
    '</tbody><tbody class="sums">',
    ...[...sums, total].map(({ label, value }) => row(plain(label), value)),
    '</tbody></table>',
    paragraphs(notes, 'note'),
    paragraphs([message('receipt.printHint')], 'note quiet hint'),
    '</main></body></html>\n',
  ].join('\n');
  return { html, styleHash: STYLE_HASH };
}
