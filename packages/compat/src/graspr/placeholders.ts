import { escapeHtml } from '@plainpages/shared';
import {
  DEFAULT_SLOT,
  type Choice,
  type Dialect,
  type Expression,
  type ParseState,
  type Node,
} from '@plainpages/vite-plugin-html-components/internal';
import { decode, ownValue, readingProps, type Props } from '../props.ts';
import { adminLinks, commitComment, layoutTag, siteValue, type Site } from './site.ts';

export const HEAD_SLOT = 'pageHead';

/** A name never starts with a digit, so that `[[1]]` in a script is left alone. */
const PLACEHOLDER =
  /\[\[(?:(?<name>[a-z_][\w-]*)|\{(?<raw>[a-z_][\w-]*)\}|#if\s+(?<flag>[\w-]+)\s*|\/if)\]\]/iy;

/** `[[#if]]`, `[[else]]` and `[[/if]]`, until `foldBlocks` has made conditions of them. */
export interface Marker extends Choice {
  marks: 'if' | 'else' | 'end';
  test?: Expression;
}

export const isMarker = (node: Node): node is Marker => 'marks' in node;

export function placeholderReader(site: Site): Dialect['span'] {
  let commit: string | undefined;
  const print = (at: number, names: string[], run: (props: Props) => string): Node => ({
    type: 'print',
    at,
    expression: readingProps(names, run),
    as: 'html',
  });
  const slot = (at: number, name: string): Node => ({ type: 'slot', at, name, nodes: [] });

  /** The HTML of a placeholder that means the same in every file. */
  function everywhere(name: string, { surroundings }: ParseState): string | undefined {
    const value = siteValue(name, site);
    if (value !== undefined) return escapeHtml(value);
    if (name === 'gitSha') return (commit ??= commitComment(surroundings.root));
    return name === 'moduleAdminNav' ? adminLinks(site.siteConfig) : undefined;
  }

  function inComponent(
    { name, raw, flag }: Record<string, string | undefined>,
    at: number,
    state: ParseState,
  ): Node | Marker {
    if (name === 'slot') return slot(at, DEFAULT_SLOT);
    if (raw)
      return print(at, [raw], (props) =>
        String(ownValue(props, raw) ?? siteValue(raw, site) ?? ''),
      );
    if (name && name !== 'else') {
      return print(at, [name], (props) => {
        const value = ownValue(props, name);
        return value === undefined
          ? (everywhere(name, state) ?? '')
          : escapeHtml(decode(String(value)));
      });
    }
    const marker = { type: 'if' as const, at, branches: [] };
    if (!flag) return { ...marker, marks: name ? 'else' : 'end' };
    const test = readingProps(
      [flag],
      (props) => ownValue(props, flag) ?? ownValue(site.siteConfig, flag),
    );
    return { ...marker, marks: 'if', test };
  }

  function inDocument(name: string, at: number, state: ParseState): Node | undefined {
    const isLayout = state.template.kind === 'layout';
    if (isLayout && name === 'app') return slot(at, DEFAULT_SLOT);
    if (isLayout && name === HEAD_SLOT) return slot(at, HEAD_SLOT);
    if (isLayout && name === 'title')
      return print(at, [name], ({ title }) => (title ? escapeHtml(`${String(title)} | `) : ''));
    const html = (isLayout ? layoutTag(name, site) : undefined) ?? everywhere(name, state);
    return html === undefined ? undefined : print(at, [], () => html);
  }

  return (text, start, at, state) => {
    PLACEHOLDER.lastIndex = start;
    const match = PLACEHOLDER.exec(text);
    if (!match) return undefined;
    const groups = match.groups!;
    const node =
      state.template.kind === 'component'
        ? inComponent(groups, at, state)
        : groups.name && inDocument(groups.name, at, state);
    return node ? { node, end: start + match[0].length } : undefined;
  };
}
