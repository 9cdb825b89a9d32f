import type { Rollup, ViteDevServer } from 'vite';
import { dropSheetEntries } from '../built-tags/sheets.ts';
import { toViteError } from '../errors.ts';
import { isFile } from '../files.ts';
import { addCharset, needsCharset } from '../html/charset.ts';
import { appendToHead, isFragment } from '../html/head.ts';
import { slash } from '../paths.ts';
import { hasBom } from '../text.ts';
import type { PendingPage } from './capabilities.ts';
import { removeMarks, takeContentMarks } from './marks.ts';
import { runLateHooks } from './other-hooks.ts';
import type {
  AfterHook,
  Build,
  BuildPass,
  Needs,
  Page,
  RenderContext,
  Rendered,
  Sheet,
} from './record.ts';
import type { Pipeline } from './state.ts';

/** Runs the before hooks, and gathers what they say that the HTML needs. */
export async function renderWithHooks(
  source: string,
  page: Page,
  context: RenderContext,
  { before, timer }: Pipeline,
): Promise<Rendered> {
  const all: Rendered = { html: source };
  for (const hook of before) {
    const result = await timer.time(hook.stage, () => hook.page(all.html, page, context));
    const rendered: Rendered = typeof result === 'string' ? { html: result } : result;
    all.html = rendered.html;
    all.isFragment ??= rendered.isFragment;
    addNeeds(all, rendered);
  }
  return all;
}

function addNeeds(all: Needs, { sheets, scripts }: Needs): void {
  const known = all.sheets ?? [];
  const isNew = ({ name, owner }: Sheet) =>
    !known.some((other) => other.name === name && other.owner === owner);
  if (sheets?.length) all.sheets = [...known, ...sheets.filter(isNew)];
  if (scripts?.length) all.scripts = [...(all.scripts ?? []), ...scripts];
}

/** Runs them on a whole page, and gives it the sheets and scripts that it and any `content()` in it need. */
export async function runBeforeHooks(
  source: string,
  page: Page,
  given: RenderContext,
  pipeline: Pipeline,
): Promise<string> {
  const { modules, contentNeeds } = pipeline;
  const files = [page.file, ...(given.templateFiles ?? [])];
  const dependOn = (file: string) => {
    files.push(file);
    given.dependOn(file);
  };
  const all = await renderWithHooks(source, page, { ...given, dependOn }, pipeline);
  if (contentNeeds.length > 0) {
    const { text, indexes } = takeContentMarks(all.html);
    all.html = text;
    for (const index of indexes) addNeeds(all, contentNeeds[index] ?? {});
  }
  if (all.sheets) page.sheets = [...page.sheets, ...all.sheets];
  all.html = modules?.assets.hide(all.html) ?? all.html;
  page.isFragment = all.isFragment ?? isFragment(all.html);
  // A byte order mark declares the encoding, and was dropped when its file was read.
  if (!page.isFragment && needsCharset(all.html) && files.some(isMarkedTemplate))
    all.html = addCharset(all.html);
  if (!all.scripts) return all.html;
  const tags = [...new Set(all.scripts)]
    .map((url) => `<script type="module" src="${url.replaceAll('&', '&amp;')}"></script>\n`)
    .join('');
  return page.isFragment ? all.html + tags : appendToHead(all.html, tags);
}

const isMarkedTemplate = (file: string) =>
  !/\.(?:json|ya?ml|toml|[ct]sv|[cm]?[jt]s)$/i.test(file) && isFile(file) && hasBom(file);

export async function runDevHooks(
  hooks: readonly AfterHook[],
  html: string,
  page: Page,
  server: ViteDevServer,
  { timer }: Pipeline,
): Promise<string> {
  let result = html;
  for (const { stage, dev } of hooks)
    if (dev) result = await timer.time(stage, () => dev(result, page, server));
  return result;
}

/** Starts these hooks on a bundle, and joins their passes into one. */
export async function startPasses(
  hooks: readonly AfterHook[],
  build: Build,
  { timer }: Pipeline,
): Promise<Required<BuildPass>> {
  const passes: [stage: string, pass: BuildPass][] = [];
  for (const hook of hooks) {
    const pass = await timer.time(hook.stage, () => hook.build?.(build));
    if (pass) passes.push([hook.stage, pass]);
  }
  return {
    async page(source, page) {
      let html = source;
      for (const [stage, pass] of passes) {
        const result = timer.time(stage, () => pass.page(html, page));
        html = typeof result === 'string' ? result : await result;
      }
      return html;
    },
    async end() {
      for (const [stage, pass] of passes) await timer.time(stage, () => pass.end?.());
    },
  };
}

/** Takes every page of a build from what Vite made of it to its end. */
export async function finishPages(build: Build, pipeline: Pipeline): Promise<void> {
  const { config, sites, warnings, timer } = pipeline;
  try {
    const built = builtEntries(build.bundle, pipeline);
    const collected = sites.map((site) => site.collect(build, built));
    const link = await startPasses(pipeline.link, build, pipeline);
    const after = await startPasses(pipeline.after, build, pipeline);
    for (const pages of [...collected, built.values()]) {
      for (const { page, isShared, read, write } of pages) {
        let html = removeMarks(read());
        html = pipeline.modules?.assets.fill(html, page.path, build.bundler) ?? html;
        if (isShared) {
          html = await link.page(html, page);
          html = await runLateHooks(html, page, build, pipeline);
        }
        write(await after.page(html, page));
      }
    }
    dropSheetEntries(build.bundle, pipeline.ledgers.closed(build.bundler), config.root);
    await link.end();
    await after.end();
  } catch (error) {
    throw toViteError(error, config.root);
  } finally {
    warnings.flush();
    timer.report('The build');
  }
}

/** The files that Vite made from HTML entries. An HTML file that is only an asset is none. */
function builtEntries(bundle: Rollup.OutputBundle, pipeline: Pipeline) {
  const outputs = Object.values(bundle);
  const chunks = new Map<string, Rollup.OutputChunk>();
  for (const output of outputs)
    if (output.type === 'chunk' && output.facadeModuleId)
      chunks.set(slash(output.facadeModuleId), output);

  const entries = new Map<string, PendingPage>();
  for (const asset of outputs) {
    if (asset.type !== 'asset' || !asset.fileName.endsWith('.html') || asset.names.length > 0)
      continue;
    const path = `/${asset.fileName}`;
    const read = () => Buffer.from(asset.source).toString();
    const page = pipeline.pageAt(path, read);
    page.chunk = chunks.get(pipeline.config.root + path);
    entries.set(path, { page, isShared: false, read, write: (html) => void (asset.source = html) });
  }
  return entries;
}
