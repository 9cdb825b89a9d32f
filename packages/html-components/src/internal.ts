/**
 * The seam through which `@plainpages/preset/compat` adds dialects. It is no public API, and may
 * change in any release.
 *
 * @module
 * @internal
 */

export { tagName } from './library/registry.ts';
export { nativeDialect, type Dialect, type Span } from './parse/dialect.ts';
export { lowerPlain } from './parse/lower.ts';
export { appendHtml, type Job, type Lowering } from './parse/lowering.ts';
export { isElement, isFiller, type Element, type Piece, type Role } from './parse/markup.ts';
export { lowerAttribute, lowerStartTag, takeAttribute } from './parse/tags.ts';
export { splitSpans } from './parse/text.ts';
export { lowerFills, lowerUse } from './parse/uses.ts';
export { createPlugins } from './plugins.ts';
export { renderInDialect } from './render-html.ts';
export * from './tree.ts';
