import { readFileSync } from 'node:fs';

/** Vite writes an SVG into a URL with other quotes and spaces, and with some characters escaped. */
const looseForm = (text: string) => text.replace(/%(?:25)*(?:20|23|3c|3e)?|[\s"'#<>\\]/gi, '');

/** Returns a test for whether a piece of HTML, CSS or JavaScript holds a file as a `data:` URL. */
export function inlinedTest(file: string): (text: string) => boolean {
  const bytes = readFileSync(file);
  const base64 = `;base64,${bytes.toString('base64')}`;
  const svg = /\.svg$/i.test(file) ? looseForm(`svg+xml,${bytes.toString()}`) : undefined;
  return (text) =>
    text.includes(base64) ||
    (svg !== undefined && text.includes('svg+xml,') && looseForm(text).includes(svg));
}
