/**
 * The seam through which `@plainpages/compat` adds dialects. It is no public API, and may
 * change in any release.
 *
 * @module
 * @internal
 */

export { appendToHead } from '@plainpages/shared';
export { compileBuildScript } from './code/build-script.ts';
export { compileVariables, splitLoop } from './code/loop.ts';
export { acorn, boundIn, childrenOf, SYNTAX, type SyntaxNode } from './code/syntax.ts';
export type { Definition } from './compile/definition.ts';
export { findComponents, tagName, type Entry } from './library/registry.ts';
export { resolveOptions, type ResolvedOptions } from './options.ts';
export { nativeDialect, type Dialect, type Span } from './parse/dialect.ts';
export { isBuildScript } from './parse/embedded.ts';
export { appendHtml, type Job, type ParseState } from './parse/parse-state.ts';
export { isElement, isFiller, type Element, type Piece, type Role } from './parse/markup.ts';
export {
  computedFrom,
  isControl,
  parseAttribute,
  parseStartTag,
  nativeAttribute,
  takeAttribute,
} from './parse/tags.ts';
export { parseText, splitSpans } from './parse/text.ts';
export { parseUse } from './parse/uses.ts';
export { createPlugins } from './plugins/index.ts';
export { createRenderer, renderInDialect } from './render-html.ts';
export { evaluateAll } from './render/attributes.ts';
export { Output } from './render/output.ts';
export { definitionOf } from './render/use.ts';
export * from './tree.ts';
export { SITE_SCRIPT } from './plugins/modules.ts';
export { SITE_SHEET } from './plugins/state.ts';
