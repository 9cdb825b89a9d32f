import type { Edit } from '@plainpages/shared';

/** Applies replacements, and gives the source map from the result to `code`. */
export async function applyWithMap(code: string, source: string, edits: readonly Edit[]) {
  const { default: MagicString } = await import('magic-string');
  const result = new MagicString(code);
  for (const { start, end, text } of edits) result.update(start, end, text);
  const map = result.generateMap({ source, includeContent: true, hires: 'boundary' });
  return { code: result.toString(), map };
}
