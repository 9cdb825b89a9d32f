import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { PlainPagesError } from './errors.ts';
import { findAttribute } from './html/attributes.ts';
import { applyEdits } from './html/edit.ts';
import { scan } from './html/scan.ts';
import type { Range } from './html/tokens.ts';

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

/**
 * Decodes UTF-8, UTF-16 with a BOM, or what `<meta charset>` declares. The text has no BOM, its
 * lines end in a line feed, as they do for an HTML parser, and its declaration says UTF-8.
 */
export function decodeText(bytes: Buffer, file: string): string {
  const text = decode(bytes, file);
  return text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;
}

function decode(bytes: Buffer, file: string): string {
  const bom = encodingOfBom(bytes);
  // In data or Markdown, a `<meta>` is far more likely to be quoted than meant.
  const declare = /\.(?:md|json|ya?ml)$/i.test(file) ? String : declareUtf8;
  if (!bom && isUtf8(bytes) && !bytes.includes(0)) return declare(bytes.toString());

  const ascii = bytes.toString('latin1');
  const label = bom ? undefined : findCharset(ascii);
  const encoding = bom ?? (label ? ascii.slice(label.start, label.end) : 'utf-8');
  const problem = { code: 'unreadable-text', at: file, hint: 'Save it as UTF-8.' };
  let text;
  try {
    // Streaming takes Node's full decoder; its shortcut reads windows-1252 as ISO 8859-1.
    const decoder = new TextDecoder(encoding, { fatal: true });
    text = decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch (error) {
    let message = `The file declares the encoding "${encoding}", but its bytes are not valid in it.`;
    if (error instanceof RangeError)
      message = `The file declares "${encoding}", which is no known encoding.`;
    else if (!bom && !label)
      message = 'The file is not valid UTF-8, and declares no other encoding.';
    throw new PlainPagesError({ ...problem, message });
  }
  if (!bom && text.includes('\0')) {
    const message = 'The file holds NUL bytes: it is binary, or UTF-16 without a byte order mark.';
    throw new PlainPagesError({ ...problem, message });
  }
  return bom ? declare(text) : declareUtf8(text);
}

function encodingOfBom([a, b, c]: Buffer): string | undefined {
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8';
  if (a === 0xff && b === 0xfe) return 'utf-16le';
  return a === 0xfe && b === 0xff ? 'utf-16be' : undefined;
}

function declareUtf8(text: string): string {
  const label = findCharset(text);
  if (!label || /^utf-?8$/i.test(text.slice(label.start, label.end))) return text;
  return applyEdits(text, [{ ...label, text: 'utf-8' }]);
}

/** Browsers give up after 1,024 bytes; front matter may stand before ours. */
const PRESCAN_LENGTH = 4096;

/** The encoding's name in the first `<meta>` of the head that declares one. */
function findCharset(text: string): Range | undefined {
  const start = text.slice(0, PRESCAN_LENGTH);
  if (!/charset/i.test(start)) return undefined;
  let at = 0;
  for (const token of scan(start)) {
    // In prose, code or data, a `<meta>` is being quoted and declares nothing.
    if (/[`"]/.test(start.slice(at, token.start).replace(/^\s*---[^]*\n---/, ''))) return undefined;
    at = (token.type === 'start' && token.elementEnd) || Math.max(at, token.end);
    if (token.type !== 'start' || token.name !== 'meta') continue;
    const charset = findAttribute(token, 'charset');
    const holder =
      charset ?? (findAttribute(token, 'http-equiv') && findAttribute(token, 'content'));
    const pattern = charset ? /^\s*([\w:.-]+)\/?\s*$/d : /charset\s*=\s*["']?([\w:.-]+)/di;
    const found = pattern.exec(holder?.value ?? '')?.indices?.[1];
    if (holder && found)
      return { start: holder.valueStart + found[0], end: holder.valueStart + found[1] };
  }
  return undefined;
}
