import type { ResolvedConfig } from 'vite';
import { encodePath, isRelativeBase, splitUrl } from '../urls.ts';

/** A file of the output: one of the bundle, or a copy from the public folder. */
export interface OutputFile {
  name: string;
  type: 'asset' | 'public';
}

/** The URL that Vite would write for a file on the page at `path`. It does not export its own. */
export function builtUrl(
  { name, type }: OutputFile,
  path: string,
  { base, experimental }: Pick<ResolvedConfig, 'base' | 'experimental'>,
): string {
  const host = { hostId: path.slice(1), hostType: 'html', type, ssr: false } as const;
  const answer = experimental.renderBuiltUrl?.(name, host) || {};
  if (typeof answer === 'string') return encodeURI(splitUrl(answer)[0]) + splitUrl(answer)[1];
  if (answer.runtime)
    throw new Error(`renderBuiltUrl cannot give { runtime } for ${name} in HTML.`);
  const url = encodePath(name.replace(/^\//, ''));
  // In HTML, `relative: true` has no effect under an absolute base.
  if (!isRelativeBase(base) || answer.relative === false) return base.replace(/\/?$/, '/') + url;
  return ('../'.repeat(path.split('/').length - 2) || './') + url;
}
