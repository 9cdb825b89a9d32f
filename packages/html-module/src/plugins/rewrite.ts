import { splitUrl, type Bundler, type Edit } from '@plainpages/shared';
import type { Program } from '@babel/types';
import { parseId, specifierOf } from '../ids.ts';
import {
  computedSpecifier,
  locate,
  mayExport,
  missingExport,
  missingFile,
} from '../import-errors.ts';
import {
  findAcceptedSpecifiers,
  findHtmlImports,
  redirect,
  type HtmlImport,
} from '../js/imports.ts';
import { chooseImport, matchTemplate } from '../templates.ts';
import { resolveFile } from './resolve.ts';
import type { Store } from './store.ts';

export const TEXT_OR_URL = /[?&](?:raw|url)(?:$|&)/;

interface Importer {
  id: string;
  code: string;
  program: Program;
}

/** The edits that point each of a module's HTML imports at our module for that file. */
export async function editsFor(
  { id, code, program }: Importer,
  bundler: Bundler,
  store: Store,
): Promise<Edit[]> {
  const [path] = splitUrl(id);
  const at = (offset: number) => locate(parseId(id)?.file ?? path, code, offset);
  const targets = new Map<string, string>();

  /** Finds the imported file, and checks that it has the names that are asked for. */
  async function link(specifier: string, { range, names }: HtmlImport): Promise<string> {
    const { mode, config } = bundler.environment;
    const file = await resolveFile(bundler, specifier, path);
    if (!file) throw missingFile(specifier, at(range.start));
    store.imported.add(file);
    if (mode === 'build') bundler.addWatchFile(file);
    const module = await store.get(bundler, file);
    const unknown = names.find(({ name }) => !mayExport(module, name));
    if (unknown) throw missingExport(module, unknown.name, at(unknown.offset), config.root);
    const target = specifierOf(file, 'entry');
    targets.set(specifier, target);
    return target;
  }

  const edits: Edit[] = [];
  const patterns: RegExp[] = [];
  for (const found of findHtmlImports(program, code)) {
    const { specifier, template } = found;
    if (TEXT_OR_URL.test(specifier ?? template?.texts.at(-1) ?? '')) continue;
    if (specifier !== undefined) {
      edits.push(...redirect(found, await link(specifier, found)));
      continue;
    }
    const matches = template && matchTemplate(template, path);
    if (!matches) throw computedSpecifier(at(found.range.start));
    const choices = new Map<string, string>();
    for (const each of matches.specifiers) choices.set(each, await link(each, found));
    edits.push(...chooseImport(template, choices));
    store.patterns.set(id, patterns);
    patterns.push(matches.pattern);
  }
  for (const [specifier, range] of findAcceptedSpecifiers(program)) {
    const target = targets.get(specifier);
    if (target) edits.push({ ...range, text: JSON.stringify(target) });
  }
  return edits;
}
