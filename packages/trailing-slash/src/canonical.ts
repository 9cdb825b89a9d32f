import { plainCanonicalPath } from '@plainpages/shared';
import { answer, isFolderPage, isPage, stemOf, type Has } from './answer.ts';
import type { ResolvedOptions } from './options.ts';

/**
 * The path at which the host serves a page with no redirect, in the form that is nearest to the
 * mode. Without `has`, the page is taken to have no neighbour that competes for its URLs.
 */
export function canonicalPath(page: string, options: ResolvedOptions, has?: Has): string {
  const { row, mode, handles } = options;
  if (!isPage(page)) return page;
  if (!mode) return plainCanonicalPath(page);
  const stem = stemOf(page);
  if (stem === '') return '/';
  // What we leave alone is served by Vite's rules, unless a host says otherwise.
  if (!row.host && !handles(stem)) return plainCanonicalPath(page);

  const wantsSlash = mode === 'always' || (mode !== 'never' && isFolderPage(page));
  const forms = wantsSlash ? [`${stem}/`, stem, page] : [stem, `${stem}/`, page];
  const firstServed = (exists: Has) =>
    forms.find((form) => {
      const { type, file } = answer(form, row, exists);
      return type === 'page' && file === page;
    });
  return (has && firstServed(has)) ?? firstServed((path) => path === page) ?? page;
}
