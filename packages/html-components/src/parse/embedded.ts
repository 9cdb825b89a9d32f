import { posix } from 'node:path';
import { applyEdits, findAttribute, getAttribute, isExternalUrl, isFile } from '@plainpages/shared';
import {
  createFileFinder,
  isInside,
  isRelativeUrl,
  keyword,
  mapUrls,
  relativePath,
  resolveUrl,
  type Edit,
} from '@plainpages/shared';
import type { AnyNode } from 'acorn';
import { compileBuildScript } from '../code/build-script.ts';
import { acorn, childrenOf, SYNTAX } from '../code/syntax.ts';
import type { Asset } from '../tree.ts';
import { appendHtml, type Job, type ParseState } from './parse-state.ts';
import { isBlank, isElement, type Element, type Piece } from './markup.ts';
import { isControl } from './tags.ts';
import { splitSpans } from './text.ts';

// What `<script>` and `<style>` hold.

const JAVASCRIPT = /^(?:|module|(?:text|application)\/(?:java|type)script)$/;
const JSON_TYPE = /json$|^(?:importmap|speculationrules)$/;
const LANGUAGES = {
  style: ['css', 'scss', 'sass', 'less', 'styl', 'stylus', 'pcss', 'postcss', 'sss'],
  script: ['js', 'ts', 'jsx', 'tsx'],
};

/** Matches the made-up name of a style or script that was cut out of a component. */
export const INLINE_ASSET = /\.inline-(?:style|script)-\d+\.[a-z]+(?=$|\?)/;

export const isBuildScript = ({ tag }: Element): boolean =>
  tag.name === 'script' && findAttribute(tag, 'build') !== undefined;

const codeOf = ({ tag, contentEnd }: Element, { source }: ParseState) =>
  source.slice(tag.end, contentEnd);

export function takeBuildScript(element: Element, state: ParseState): void {
  const { tag } = element;
  const problem = { code: 'bad-build-script', at: tag.start } as const;
  if (!state.runsCode) {
    const message =
      'A build script runs only in a page that is a template, so this one is dropped.';
    return state.warn({ ...problem, message, hint: 'Move it into a component.' });
  }
  if (findAttribute(tag, 'src') || (getAttribute(tag, 'lang') ?? 'js') !== 'js') {
    const message = 'A build script is JavaScript, written in place.';
    state.fail({ ...problem, message, hint: 'It can import a file, TypeScript too.' });
  }
  const script = compileBuildScript(codeOf(element, state), tag.end, state.template.file);
  if ('error' in script) state.failSyntax('The build script', script, tag.end);
  else state.buildScripts.push(script);
}

/** Moves a component's top-level styles and scripts to its template, and returns what is left. */
export function takeAssets(pieces: Piece[], scope: string, state: ParseState): Piece[] {
  const { template, dialect } = state;
  return pieces.filter((piece) => {
    if (!isElement(piece) || !piece.isDirect) return true;
    const { tag } = piece;
    const asset =
      tag.name === 'style'
        ? dialect.styles !== 'in-place' && styleOf(piece, scope, state)
        : tag.name === 'script' && dialect.scripts !== 'in-place' && scriptOf(piece, state);
    if (!asset) return true;
    const control = tag.attributes.find(isControl);
    if (control) {
      state.fail({
        code: 'conditional-asset',
        message: `A component's <${tag.name}> is loaded once for all its uses, so it cannot have ${control.name}.`,
        hint: `To keep it in place as it is, put it in a <template ${control.name}>.`,
        at: control.start,
      });
    }
    (tag.name === 'style' ? template.styles : template.scripts).push(asset);
    template.scope ??= asset.scope;
    return false;
  });
}

function styleOf(element: Element, scope: string, state: ParseState): Asset {
  const asset = inlineAsset(element, 'style', state);
  const media = getAttribute(element.tag, 'media');
  if (media) asset.inline.code = `@media ${media} {${asset.inline.code}}`;
  const isGlobal = state.dialect.styles === 'global' || findAttribute(element.tag, 'global');
  return { ...asset, scope: isGlobal ? undefined : scope };
}

function scriptOf(element: Element, state: ParseState): Asset | undefined {
  const { tag } = element;
  const stays = tag.attributes.some(({ name }) => /^(?:inline|build|nomodule)$/.test(name));
  if (stays || !JAVASCRIPT.test(keyword(tag, 'type'))) return undefined;
  const src = getAttribute(tag, 'src');
  if (src === undefined) return inlineAsset(element, 'script', state);
  if (isExternalUrl(src) || src.includes(state.dialect.open)) return undefined;
  const from = isRelativeUrl(src) ? state.template.file : `${state.surroundings.root}/index`;
  const [named] = resolveUrl(src.replace(/^\s*\//, ''), from);
  const file = isFile(named) ? named : createFileFinder()(named).file;
  if (file) return { file };
  // Any other URL may be a file of the public folder, or an alias.
  if (!src.startsWith('.')) return undefined;
  const message = `There is no file "${src}".`;
  const hint = "The path starts from the component's folder.";
  return state.fail({ code: 'missing-script', message, hint, at: tag.start });
}

function inlineAsset(element: Element, kind: 'style' | 'script', state: ParseState) {
  const { tag, contentEnd } = element;
  const { file, styles, scripts } = state.template;
  const known = LANGUAGES[kind];
  const fallback = keyword(tag, 'type').endsWith('typescript') ? 'ts' : known[0]!;
  const lang = getAttribute(tag, 'lang')?.toLowerCase() ?? fallback;
  if (!known.includes(lang)) {
    const message = `"${lang}" is no language that a <${kind}> can have.`;
    const hint = `Use one of: ${known.join(', ')}.`;
    state.fail({ code: 'unknown-language', message, hint, at: tag.start });
  }
  const index = (kind === 'style' ? styles : scripts).length;
  const inline = { code: codeOf(element, state), start: tag.end, end: contentEnd };
  return { file: `${file}.inline-${kind}-${index}.${lang}`, inline };
}

/** Parses the content of a `<script>` or `<style>` that stays in place. */
export function parseCode(element: Element, job: Job, state: ParseState): void {
  const { origin, surroundings } = state;
  const { tag, contentEnd } = element;
  const type = keyword(tag, 'type');
  let code = codeOf(element, state);
  if (tag.name === 'style') {
    if (origin) code = mapUrls(code, 'css', (url) => surroundings.rebase(url, origin));
  } else if (type === 'module') {
    if (origin) code = rebaseImports(code, origin, surroundings.root);
  } else if (JSON_TYPE.test(type) && state.runsCode && !job.isRaw) {
    if (code.trimStart().startsWith(state.dialect.open)) {
      const parts = splitSpans({ start: tag.end, end: contentEnd }, state);
      const [print, ...rest] = parts.filter((part) => typeof part !== 'string' || !isBlank(part));
      if (typeof print === 'object' && print.type === 'print' && rest.length === 0) {
        job.nodes.push({ ...print, as: 'json', written: print.written && code });
        return;
      }
    }
  }
  appendHtml(job.nodes, code);
}

function rebaseImports(code: string, file: string, root: string): string {
  if (!/['"]\.\.?\//.test(code)) return code;
  const edits: Edit[] = [];
  const visit = (node: AnyNode) => {
    const source = 'source' in node ? node.source : undefined;
    if (source?.type === 'Literal' && /^\.\.?\//.test(String(source.value))) {
      const target = posix.join(posix.dirname(file), String(source.value));
      const text = JSON.stringify(
        isInside(target, root) ? `/${relativePath(root, target)}` : target,
      );
      edits.push({ start: source.start, end: source.end, text });
    }
    childrenOf(node).forEach(visit);
  };
  try {
    visit(acorn().parse(code, SYNTAX));
  } catch {
    // Vite reports the syntax error when it reads the script.
    return code;
  }
  return applyEdits(code, edits);
}
