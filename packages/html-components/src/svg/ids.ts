import { getAttribute, scan } from '@plainpages/shared';

// Ids are the document's, so two SVGs that both draw with `#a` would share the first one's.
// Which ids clash is known only of a finished page. Until then, the ids that an SVG file refers to
// wear a mark, as do its references; `key` tells one file's marks from another's.

const MARK = 'plainpages-svg';
const MARKS = new RegExp(` ${MARK}-start-(\\w+)|-${MARK}-id-(\\w+)-([\\da-f]*)-`, 'g');

/** An attribute for the root, which starts one use of the file. */
export const startMark = (key: string): string => ` ${MARK}-start-${key}`;

/** Follows an id. With none, it follows a name that must differ wherever any id does. */
export const idMark = (key: string, id = ''): string =>
  `-${MARK}-id-${key}-${Buffer.from(id).toString('hex')}-`;

interface Use {
  ids: Set<string>;
  renamed: Set<string>;
  suffix: string;
}

const idOf = (hex: string) => Buffer.from(hex, 'hex').toString();

/**
 * Takes the marks off a page. An id stays as written, for the site's own CSS, scripts and links,
 * unless an earlier SVG or an unmarked element has it. Then it gets a number: `a-2`.
 */
export function settleIds(html: string): string {
  const uses: Use[] = [];
  const latest = new Map<string, Use>();
  const useOfMark: (Use | undefined)[] = [];
  for (const [, started, key, hex] of html.matchAll(MARKS)) {
    if (started) {
      uses.push({ ids: new Set(), renamed: new Set(), suffix: '' });
      latest.set(started, uses.at(-1)!);
    }
    const use = latest.get(started ?? key!);
    if (hex) use?.ids.add(idOf(hex));
    useOfMark.push(use);
  }

  const taken = unmarkedIds(html);
  for (const use of uses) {
    for (const id of use.ids) (taken.has(id) ? use.renamed : taken).add(id);
  }
  let number = 1;
  for (const use of uses.filter(({ renamed }) => renamed.size > 0)) {
    do use.suffix = `-${++number}`;
    while ([...use.renamed].some((id) => taken.has(id + use.suffix)));
  }

  let index = 0;
  return html.replace(MARKS, (written, started: string | undefined, _, hex: string) => {
    const use = useOfMark[index++];
    if (!use) return written;
    return !started && (hex === '' || use.renamed.has(idOf(hex))) ? use.suffix : '';
  });
}

function unmarkedIds(html: string): Set<string> {
  const ids = new Set<string>();
  for (const token of scan(html)) {
    const id = token.type === 'start' && getAttribute(token, 'id');
    if (id && !id.includes(MARK)) ids.add(id);
  }
  return ids;
}
