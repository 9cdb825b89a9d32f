import { posix } from 'node:path';

/**
 * An HTML file becomes its `entry` module. One that has scripts also becomes a `document` module,
 * which runs before them, and one module for each inline script.
 */
export type ModulePart = { file: string } & (
  | { kind: 'entry' }
  | { kind: 'document' }
  | { kind: 'script'; index: number }
);

const PREFIX = 'plainpages-html-module:';

/** What an import of the entry or the document says. With `\0` before it, it is their id. */
export const SPECIFIER = /^\0?plainpages-html-module:/;
export const SCRIPT_ID = /\.html-module-script-(\d+)\.[jt]sx?(?=$|\?)/;
const VIRTUAL_ID = /^\0plainpages-html-module:(.+)\.(entry|document)\.js(?:$|\?)/;

/** Vite reads `#`, `?` and `%` in an id as parts of a URL, and decodes some escapes but not all. */
const encode = (file: string) =>
  file.replace(/[#?%~]/g, (char) => `~${char.charCodeAt(0).toString(16)}`);

const decode = (encoded: string) =>
  encoded.replace(/~([\da-f]{2})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));

/** It must not end in `.html`, or Vite would take the module for a page. */
export const specifierOf = (file: string, kind: 'entry' | 'document'): string =>
  `${PREFIX}${encode(file)}.${kind}.js`;

/**
 * A script poses as a file beside its HTML, so that Vite compiles it and resolves its imports,
 * `import.meta.glob` and `new URL()` as it does for any other. Only the name is encoded, then.
 */
export const scriptIdOf = (file: string, index: number, lang: string): string =>
  `${posix.dirname(file)}/${encode(posix.basename(file))}.html-module-script-${index}.${lang}`;

export function parseId(id: string): ModulePart | undefined {
  const virtual = VIRTUAL_ID.exec(id);
  if (virtual) return { file: decode(virtual[1]!), kind: virtual[2] as 'entry' | 'document' };
  const script = SCRIPT_ID.exec(id);
  if (!script) return undefined;
  const encoded = id.slice(0, script.index);
  const file = `${posix.dirname(encoded)}/${decode(posix.basename(encoded))}`;
  return { file, kind: 'script', index: Number(script[1]) };
}
