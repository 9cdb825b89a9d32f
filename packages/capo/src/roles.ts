import { findAttribute, keyword, relations, type StartTag } from '@plainpages/shared';
import type { Item } from './head.ts';

/** What an item does, as far as its place in the head matters. */
export type Role =
  | 'any'
  | 'fixed'
  /** Every item that is not marked `free`. */
  | 'bound'
  | 'conditional'
  | 'style'
  | 'blocking'
  | 'deferred'
  | 'async'
  | 'inline'
  /** A script that a consent manager or Partytown runs later, in document order. */
  | 'dormant'
  | 'module'
  | 'importMap'
  /** Something that a script may look up. */
  | 'readable'
  | 'fetches'
  /** Changes how all that follows it is fetched or run. */
  | 'policy'
  | 'social'
  | 'large';

const LARGE_TEXT = 4096;
const CLASSIC_TYPE =
  /^(?:|(?:text|application)\/(?:x-)?(?:java|ecma)script|text\/(?:javascript1\.[0-5]|jscript|livescript))$/;
const SOCIAL_NAME = /^(?:og|twitter|fb|article|book|profile|music|video):/i;

export const isLarge = ({ end, textEnd = end }: StartTag): boolean => textEnd - end >= LARGE_TEXT;

export const declaresCharset = (tag: StartTag): boolean =>
  tag.name === 'meta' &&
  (findAttribute(tag, 'charset') !== undefined ||
    (keyword(tag, 'http-equiv') === 'content-type' && keyword(tag, 'content').includes('charset')));

export function rolesOf({ tag, children }: Item): Role[] {
  if (!tag) return ['any', 'bound', 'conditional'];
  const mark = keyword(tag, 'data-capo');
  if (mark === 'free') return ['any'];
  const roles: Role[] = ['any', 'bound', ...rolesOfTag(tag)];
  if (children.some(bearsStyles)) roles.push('style', 'readable');
  if (mark === 'fixed') roles.push('fixed');
  if (tag.name !== 'title' && isLarge(tag)) roles.push('large');
  return roles;
}

function rolesOfTag(tag: StartTag): Role[] {
  if (bearsStyles(tag)) return ['style', 'readable', 'fetches'];
  switch (tag.name) {
    case 'script':
      return rolesOfScript(tag);
    case 'meta':
      return ['readable', ...rolesOfMeta(tag)];
    case 'base':
      return ['policy', 'fetches'];
    case 'noscript':
      return ['fetches'];
    case 'link':
      if (relations(tag).includes('modulepreload')) return ['readable', 'fetches', 'module'];
      return fetchesNothing(tag) ? ['readable'] : ['readable', 'fetches'];
    default:
      return ['readable'];
  }
}

/** Relations that only describe the page. Any other may make a browser fetch something. */
const DESCRIPTIVE =
  /^(?:alternate|author|canonical|first|help|last|license|me|next|prev|privacy-policy|shortlink|terms-of-service|up)$/;

const fetchesNothing = (tag: StartTag) =>
  relations(tag).length > 0 && relations(tag).every((each) => DESCRIPTIVE.test(each));

function bearsStyles(tag: StartTag): boolean {
  if (tag.name !== 'link') return tag.name === 'style';
  const swapsIn = keyword(tag, 'as') === 'style' && findAttribute(tag, 'onload') !== undefined;
  return swapsIn || relations(tag).includes('stylesheet');
}

function rolesOfMeta(tag: StartTag): Role[] {
  const [name, pragma] = [keyword(tag, 'name'), keyword(tag, 'http-equiv')];
  if (name === 'referrer' || pragma === 'content-security-policy') return ['policy', 'fetches'];
  if (pragma === 'refresh') return ['fetches'];
  return SOCIAL_NAME.test(name) || SOCIAL_NAME.test(keyword(tag, 'property')) ? ['social'] : [];
}

/** By what browsers do, which is not always what capo's weight assumes. */
function rolesOfScript(tag: StartTag): Role[] {
  const type = keyword(tag, 'type');
  const has = (name: string) => findAttribute(tag, name) !== undefined;
  if (type === 'module') {
    const roles: Role[] = ['fetches', 'module', has('async') ? 'async' : 'deferred'];
    return has('src') ? roles : [...roles, 'inline'];
  }
  if (CLASSIC_TYPE.test(type)) {
    if (has('src') && has('async')) return ['fetches', 'async'];
    return ['fetches', has('src') && has('defer') ? 'deferred' : 'blocking'];
  }
  if (type === 'importmap') return ['readable', 'fetches', 'importMap'];
  if (type === 'speculationrules') return ['readable', 'fetches'];
  return type.includes('json') ? ['readable'] : ['readable', 'dormant'];
}
