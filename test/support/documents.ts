import { execFileSync, spawnSync } from 'node:child_process';
import type { Client } from './client.js';

export function missingPoppler() {
  return spawnSync('pdftotext', ['-v']).status === 0 ? undefined : 'pdftotext, from poppler-utils';
}

const pdftotext = (pdf: Buffer, option: string) =>
  execFileSync('pdftotext', ['-enc', 'UTF-8', option, '-', '-'], { input: pdf, encoding: 'utf8' });

/** A PDF's lines as a reader other than the library that wrote it sees them, with `|` between columns. */
export function linesIn(pdf: Buffer) {
  return pdftotext(pdf, '-layout')
    .split(/[\r\n\f]+/)
    .map((line) => line.trim().replace(/ {2,}/g, ' | '))
    .filter(Boolean);
}

/** Each page's words, with the box of each in points. */
export function wordsIn(pdf: Buffer) {
  const [, ...pages] = pdftotext(pdf, '-bbox').split('<page ');
  return pages.map((page) =>
    [...page.matchAll(/xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)</g)].map((match) => {
      const [left, top, right, bottom] = match.slice(1, 5).map(Number);
      return { text: match[5], left, top, right, bottom };
    }),
  );
}

/** A file that must be there, as bytes. `Client` reads every answer as text. */
export async function download({ url, token }: Client, path: string) {
  const response = await fetch(`${url}/api${path}`, { headers: { authorization: `Bearer ${token}` } });
  if (!response.ok) throw new Error(`GET ${path} answered ${response.status} ${await response.text()}`);
  return { headers: response.headers, bytes: Buffer.from(await response.arrayBuffer()) };
}
