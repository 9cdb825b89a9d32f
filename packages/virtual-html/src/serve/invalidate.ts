import { CODE_KEY, foldersOf, isInside, modulesOf } from '@plainpages/shared';
import { PAGES_KEY } from '../data/store.ts';
import { DEFAULTS_KEY } from '../site/defaults.ts';
import { ROUTES_KEY } from '../site/variables.ts';
import type { Project } from '../project.ts';
import { LAYOUTS_KEY } from '../render/layouts.ts';

/** A page that was not found depends on this: a new file or other data may make it. */
export const MISS_KEY = 'virtual-html:miss';

/** Forgets what a change to a file has outdated, and returns the keys that changed with it. */
export function invalidateFile(
  { store, defaults, catalog, titles, contents, layoutsDir, wholePages, resetPages }: Project,
  file: string,
  isEdit: boolean,
): string[] {
  const keys = store.invalidate(file, isEdit);
  if (!isEdit) keys.push(...foldersOf(file).flatMap((folder) => store.invalidate(folder, true)));
  if (!isEdit && isInside(file, layoutsDir)) keys.push(LAYOUTS_KEY);
  const changesDefaults = defaults.isAffectedBy(file);
  if (changesDefaults) defaults.reset();
  if (changesDefaults && !isEdit) keys.push(DEFAULTS_KEY);
  const feedsList = () => [file, ...keys].some((key) => catalog.inputs.has(key));
  const altered = changesDefaults || feedsList() ? 'list' : catalog.update(file, isEdit);
  const hasNewHeading = altered !== 'list' && titles.update(file);
  if (altered || hasNewHeading) {
    keys.push(PAGES_KEY, ...store.invalidate(PAGES_KEY, true));
    // To list and read a large site again takes a second, which a new title should not cost.
    if (altered === 'list' || !isEdit || feedsList()) resetPages();
    else contents.reset();
    if (!isEdit) {
      wholePages.clear();
      keys.push(ROUTES_KEY);
    }
  }
  return keys.length > 0 ? [...keys, MISS_KEY] : keys;
}

/** Forgets each outdated `content()` among `tracked`. Whatever has read `pages` may have printed it. */
export function invalidateContents(
  { contents, store, catalog }: Project,
  tracked: string[],
): string[] {
  if (!contents.forget(tracked)) return [];
  const keys = [PAGES_KEY, ...store.invalidate(PAGES_KEY, true)];
  if (keys.some((key) => catalog.inputs.has(key))) catalog.reset();
  return keys;
}

/** Returns the function that makes a request see what data modules give now. It acts once for each. */
export function dataRefresher({
  store,
  defaults,
  catalog,
  contents,
  pipeline,
  resetPages,
}: Project) {
  const seen = new WeakSet<object>();
  return async (request: object): Promise<void> => {
    if (seen.has(request)) return;
    seen.add(request);
    modulesOf(pipeline.config).renew(request);
    contents.forget(pipeline.reloader!.dependents(CODE_KEY));
    // To list a large site again is slow, so that is done only if its items have changed.
    const hasNewDefaults = await defaults.refresh();
    if (hasNewDefaults) catalog.reset();
    if ((await store.refresh(catalog.inputs)) || hasNewDefaults) resetPages();
  };
}
