import { hasModuleScript, isFile, resolveFromRoot, sourceUrl } from '@plainpages/shared';
import { withoutExtension } from '../site/routes.ts';
import { type Source } from '../site/sources.ts';
import type { Project } from '../project.ts';
import { appendToBody, minimalDocument, moduleScript } from './documents.ts';

/** For a page of the map that has a module: its HTML with the script that loads it. */
export function withEntry(
  html: string,
  source: Source,
  { config, shield }: Project,
): string | undefined {
  const entry = entryOf(source, html, config.root);
  if (!entry) return undefined;
  const script = moduleScript(isFile(entry) ? sourceUrl(entry, config) : entry);
  const { value } = source;
  return typeof value === 'object' && 'entry' in value && !('template' in value)
    ? minimalDocument(shield(value.title ?? ''), value.body ?? '<div id="app"></div>', script)
    : appendToBody(html, script);
}

/** The module that a page of the map loads: its `entry`, or the script beside its file. */
function entryOf({ file, value }: Source, html: string, root: string): string | undefined {
  if (typeof value === 'string') {
    return hasModuleScript(html)
      ? undefined
      : ['.ts', '.js'].map((extension) => withoutExtension(file) + extension).find(isFile);
  }
  if (!value || !('entry' in value) || value.entry === undefined) return undefined;
  // What is no file may be an id that Vite resolves: one with no extension, or a virtual one.
  const entry = resolveFromRoot(root, value.entry);
  return isFile(entry) ? entry : value.entry.replace(/^(?:\.\/|(?=[\w.-]+(?:\/|$)))/, '/');
}
