import {
  partBraces,
  placeAt,
  PlainPagesError,
  position,
  scan,
  STANDARD_ELEMENTS,
  SVG_PARTS,
} from '@plainpages/shared';
import type { MarkdownIt, StateBlock } from 'markdown-it';
import { bodyOf, type Engine, type Template } from './engine.ts';
import { stashTemplates } from './markdown-stash.ts';

/** Past this, markdown-it would drop the rest of the file without a word. */
const MAX_NESTING = 100;

interface Libraries {
  markdown: MarkdownIt;
  createSlugger(): { slug(text: string): string };
}

async function loadLibraries(): Promise<Libraries> {
  const [markdownIt, slugger] = await Promise.all([
    import('markdown-it'),
    import('github-slugger'),
  ]);
  const markdown = markdownIt
    .default('commonmark', { xhtmlOut: false, maxNesting: MAX_NESTING })
    .enable('table');
  markdown.block.ruler.before('html_block', 'component_block', componentBlock, {
    alt: ['paragraph', 'reference', 'blockquote'],
  });
  return { markdown, createSlugger: () => new slugger.default() };
}

export function createMarkdownEngine(): Engine {
  let loading: Promise<Libraries> | undefined;
  return async (template, _, { hasComponents, shield, warn }) => {
    const { markdown, createSlugger } = await (loading ??= loadLibraries());
    const stash = stashTemplates(bodyOf(template));
    if (stash.hasExpressions && !hasComponents) {
      warn(
        'Markdown holds {{ }}, which stays as written. To fill it in, add @plainpages/vite-plugin-html-components.',
      );
    }

    const slugger = createSlugger();
    const tokens = markdown.parse(stash.markdown, {});
    for (const [index, token] of tokens.entries()) {
      if (token.nesting === 1 && token.level >= MAX_NESTING - 1)
        throw tooDeep(template, token.map?.[0] ?? 0);
      const children = tokens[index + 1]?.children ?? [];
      if (token.type === 'heading_open') {
        const text = children
          .filter(({ type }) => type === 'text' || type === 'code_inline')
          .map(({ content }) => content)
          .join('');
        token.attrSet(
          'id',
          slugger.slug(stash.restore(text, (piece) => piece.replace(/^\{+\s*|\s*\}+$/g, ''))) ||
            slugger.slug('section'),
        );
      }
      // Raw HTML alone in a paragraph is most often a block, which a `<p>` cannot hold.
      if (
        token.type === 'paragraph_open' &&
        children.length === 1 &&
        /^\w+$/.test(children[0]!.content) &&
        stash.restore(children[0]!.content).startsWith('{{{')
      ) {
        token.hidden = tokens[index + 2]!.hidden = true;
      }
      for (const code of token.children ?? [token]) {
        if (!['code_inline', 'code_block', 'fence'].includes(code.type)) continue;
        code.content = partBraces(shield(stash.restore(code.content, String)));
      }
    }
    return stash.restore(markdown.renderer.render(tokens, markdown.options, {}));
  };
}

function tooDeep({ file, text, bodyStart }: Template, linesAbove: number): PlainPagesError {
  const firstLine = position({ file, source: text, offset: bodyStart }).line;
  return new PlainPagesError({
    code: 'nesting-too-deep',
    message: `Lists and quotations are nested ${MAX_NESTING} deep here, which is the limit.`,
    at: placeAt(file, text, firstLine + linesAbove),
  });
}

/** A block rule: lines that hold nothing but a component are not wrapped in a paragraph. */
function componentBlock(state: StateBlock, first: number, end: number, silent: boolean): boolean {
  // A `<p>` would close the `<svg>` around it, so its parts get none. Nor do they end a paragraph,
  // which is what `silent` asks.
  const isPlain = (tag: string) => STANDARD_ELEMENTS.has(tag) && (silent || !SVG_PARTS.has(tag));
  const lineAt = (line: number) =>
    state.src.slice(state.bMarks[line]! + state.tShift[line]!, state.eMarks[line]).trimEnd();
  if (state.sCount[first]! - state.blkIndent >= 4) return false;
  const name = /^<\/?([a-z][\w.-]*)(?:\s|\/?>)/i.exec(lineAt(first))?.[1]?.toLowerCase();
  if (!name || isPlain(name)) return false;

  let depth = 0;
  let line = first;
  do {
    const text = lineAt(line++);
    let tagsEnd = 0;
    for (const token of scan(text)) {
      if ((token.type !== 'start' && token.type !== 'end') || isPlain(token.name)) continue;
      // Text beside a component, on its line, makes it part of a paragraph.
      if (depth <= 0 && text.slice(tagsEnd, token.start).trim()) return false;
      depth += token.type === 'end' ? -1 : Number(!token.selfClosing);
      tagsEnd = token.end;
    }
    if (depth <= 0 && tagsEnd < text.length) return false;
  } while (
    depth > 0 &&
    line < end &&
    !state.isEmpty(line) &&
    state.sCount[line]! >= state.blkIndent
  );

  if (!silent) {
    state.line = line;
    state.push('html_block', '', 0).content = state.getLines(first, line, state.blkIndent, true);
  }
  return true;
}
