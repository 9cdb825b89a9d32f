import type { Plugin, Rollup } from 'vite';
import {
  describeProblem,
  placeName,
  PlainPagesError,
  textOfProblem,
  toViteError,
  type Problem,
} from '../errors.ts';
import { listFiles } from '../files.ts';
import { displayPath, HTML_FILE, slash } from '../paths.ts';
import { readTexts } from '../text.ts';
import { causeOf, findFault, type Fault } from '../vite/fault.ts';
import { sheetFilesOf } from '../vite/sheet-files.ts';
import type { Pipeline } from './state.ts';

// Vite reports a mistake in an inline script or style under a module that is no file, and that may
// stand for many pages. This plugin reports it in the file that the author wrote instead.

const INLINE_MODULE = /\.inline-[\w-]+\.\w+(?:\?.*)?$/;
const MAX_SHOWN = 5;

function locate(
  fault: Fault,
  { sites, templates }: Pipeline,
  bundler: Rollup.PluginContext | undefined,
) {
  const id = slash(fault.loc?.file ?? fault.id ?? / from "(.+?)"/.exec(fault.message)?.[1] ?? '');
  const owners = INLINE_MODULE.test(id)
    ? [id.replace(INLINE_MODULE, '')]
    : sites.flatMap((site) => site.sourcesOf(id));
  // CSS is minified by the chunk, so its error has no id at all.
  if (owners.length === 0 && (id || !fault.frame)) return undefined;
  const sheets = id || !bundler ? [] : sheetFilesOf(bundler.getModuleIds());
  const parts = templates
    .flatMap((each) => each.partFolders())
    .flatMap((folder) => listFiles(folder).map((path) => `${folder}/${path}`))
    .filter((file) => HTML_FILE.test(file));
  const find = (files: string[], least: number) => findFault(fault, readTexts(files), least);
  // A lone `}` tells nothing of a file that the page may not even use.
  return find(owners, 0) ?? find([...parts, ...sheets], 4) ?? owners[0];
}

function explain(
  fault: Fault,
  pipeline: Pipeline,
  bundler: Rollup.PluginContext,
): Problem | undefined {
  // One of our own, which the bundler has wrapped.
  if ('problem' in fault) return fault.problem as Problem;
  const at = locate(fault, pipeline, bundler);
  const message = `Vite could not build this. ${causeOf(fault)}`;
  return at ? { code: 'page-build-failed', message, at } : undefined;
}

/** Changes the log itself, so that Vite and the user's `onLog` still decide what comes of it. */
function reword(log: Rollup.RollupLog, pipeline: Pipeline): void {
  const { root } = pipeline.config;
  const at = log.id && locate({ ...log, frame: log.frame ?? log.message }, pipeline, undefined);
  if (!at) return;
  // Vite makes an error of an import that is not found, and names only this.
  const id = typeof at === 'string' ? displayPath(at, root) : placeName(at, root);
  const message = describeProblem({ code: 'bundler-warning', message: causeOf(log), at }, root);
  Object.assign(log, { id, message, loc: undefined, frame: undefined });
}

export function explainFailures(pipeline: Pipeline): Plugin {
  const { root } = pipeline.config;
  let explained: unknown;

  function onError(this: Rollup.PluginContext, error?: Error & { errors?: Fault[] }) {
    const faults = error ? (error.errors ?? [error]) : [];
    const problems = faults.slice(0, MAX_SHOWN).map((fault) => explain(fault, pipeline, this));
    const first = problems.find((problem) => problem);
    if (!error || !first || error.errors?.every((fault) => 'problem' in fault)) return;
    const others = problems.flatMap((problem, at) =>
      problem === first ? [] : problem ? textOfProblem(problem, root) : faults[at]!.message,
    );
    const hint = [first.hint ?? [], ...new Set(others)].flat().join('\n');
    const better = toViteError(new PlainPagesError({ ...first, hint }), root) as Error;
    // Rollup throws the very error that it gave us. Rolldown gave us a copy, and would list one that
    // is thrown here beside its own, but one from `closeBundle` takes its place.
    if (!('rolldownVersion' in this.meta)) {
      const { message, stack } = better;
      const cleared = { id: undefined, loc: undefined, frame: undefined };
      Object.assign(error, cleared, better, { message, stack });
    } else if (this.meta.watchMode) throw better;
    else explained = better;
  }

  return {
    name: 'plainpages:explain',
    buildStart: () => void (explained = undefined),
    onLog: (level, log) => void (level === 'warn' && reword(log, pipeline)),
    buildEnd: onError,
    renderError: onError,
    closeBundle: {
      order: 'post',
      handler() {
        if (explained) throw explained;
      },
    },
  };
}
