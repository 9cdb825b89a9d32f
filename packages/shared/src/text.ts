import { isAscii, isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { createRequire } from 'node:module';
import type * as Encoding from '@exodus/bytes/encoding.js';
import { PlainPagesError } from './errors.ts';
import { isFile } from './files.ts';
import { declaredEncoding, declareUtf8 } from './html/charset.ts';

const MAX_SOURCE_BYTES = 32 * 2 ** 20;

const SCRATCH = /* @__PURE__ */ Buffer.allocUnsafeSlow(2 ** 16);

/** Reads a source file however it was saved: see `decodeText`. */
export function readText(file: string): string {
  const descriptor = openSync(file, 'r');
  try {
    // Most files fit the scratch buffer, which saves them a system call and an allocation.
    const length = readSync(descriptor, SCRATCH, 0, SCRATCH.length, 0);
    if (length < SCRATCH.length) return decodeText(SCRATCH.subarray(0, length), file);

    const { size } = fstatSync(descriptor);
    if (size > MAX_SOURCE_BYTES) {
      throw new PlainPagesError({
        code: 'file-too-large',
        at: file,
        message: `The file has ${Math.ceil(size / 2 ** 20)} MiB, and the limit for one source file is 32 MiB.`,
        hint: 'Split it, or put it in the public folder to have it copied as it is.',
      });
    }
    const bytes = Buffer.allocUnsafe(size);
    return decodeText(bytes.subarray(0, readSync(descriptor, bytes, 0, size, 0)), file);
  } finally {
    closeSync(descriptor);
  }
}

/** Those of some files that are text, to look for a place in. A page also depends on images and downloads. */
export const readTexts = (files: Iterable<string>): { file: string; source: string }[] =>
  [...new Set(files)].filter(isFile).flatMap((file) => {
    try {
      return { file, source: readText(file) };
    } catch (error) {
      if (error instanceof PlainPagesError) return [];
      throw error;
    }
  });

/** Whether a file starts with a byte order mark, which `readText` leaves out. */
export function hasBom(file: string): boolean {
  const descriptor = openSync(file, 'r');
  try {
    const length = readSync(descriptor, SCRATCH, 0, 3, 0);
    return encodingOfBom(SCRATCH.subarray(0, length)) !== undefined;
  } finally {
    closeSync(descriptor);
  }
}

/**
 * Decodes UTF-8, UTF-16 with a BOM, or what `<meta charset>` or `<?xml` declares. The text has no
 * BOM, its lines end in a line feed, as they do for an HTML parser, and its declaration says UTF-8.
 */
export function decodeText(bytes: Buffer, file: string): string {
  const text = decode(bytes, file);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

/** Node's own `TextDecoder` has other tables than the Encoding Standard, and lacks some. */
const standard = () =>
  createRequire(import.meta.url)('@exodus/bytes/encoding.js') as typeof Encoding;

function decode(bytes: Buffer, file: string): string {
  const bom = encodingOfBom(bytes);
  // In data or Markdown, a `<meta>` is far more likely to be quoted than meant.
  const declare = /\.(?:md|markdown|jsonc?|ya?ml|toml|[ct]sv)$/i.test(file) ? String : declareUtf8;
  // Legacy text is next to never valid UTF-8, but a file that was saved anew often keeps its label.
  if (isUtf8(bytes) && (bom || !(bytes.includes(0) || isIso2022(bytes))))
    return declare(bytes.toString('utf8', bom ? 3 : 0));

  const refuse = (message: string) =>
    new PlainPagesError({ code: 'unreadable-text', at: file, message, hint: 'Save it as UTF-8.' });
  const label = bom ?? declaredEncoding(bytes.toString('latin1'));
  const encoding = bom ?? encodingOfLabel(label ?? 'utf-8');
  if (!encoding) throw refuse(`The file declares "${label}", which is no known encoding.`);
  if (encoding === 'replacement')
    throw refuse(`The file declares the encoding "${label}", which browsers refuse to read.`);
  if (!bom && bytes.includes(0))
    throw refuse('The file holds NUL bytes: it is binary, or UTF-16 without a byte order mark.');

  const decoder = new (standard().TextDecoder)(encoding, { fatal: true });
  try {
    return (bom ? declare : declareUtf8)(decoder.decode(bytes));
  } catch {
    throw refuse(
      label
        ? `The file declares the encoding "${label}", but its bytes are not valid in it.`
        : 'The file is not valid UTF-8, and declares no other encoding.',
    );
  }
}

/** As HTML has it: a label that could be read as ASCII is not in UTF-16, whatever it says. */
function encodingOfLabel(label: string): string | null {
  const encoding = standard().normalizeEncoding(label);
  if (encoding?.startsWith('utf-16')) return 'utf-8';
  return encoding === 'x-user-defined' ? 'windows-1252' : encoding;
}

const ESCAPE = 0x1b;

/** These encodings write all text as ASCII between escapes, which passes for UTF-8. */
function isIso2022(bytes: Buffer): boolean {
  const label = bytes.includes(ESCAPE) && isAscii(bytes) && declaredEncoding(bytes.toString());
  return Boolean(label && /^(?:iso-2022-jp|replacement)$/.test(encodingOfLabel(label) ?? ''));
}

function encodingOfBom(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  return bytes[0] === 0xfe && bytes[1] === 0xff ? 'utf-16be' : undefined;
}
