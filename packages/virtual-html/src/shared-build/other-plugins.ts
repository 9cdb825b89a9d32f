import { callOther, isOurs, type Bundler, type Page, type Pipeline } from '@plainpages/shared';
import { createFilter, type Plugin, type Rollup } from 'vite';

type Hook = NonNullable<Plugin['transform']>;
type Handler = Extract<Hook, (...args: never[]) => unknown>;
type Pattern = string | RegExp;
type Filter =
  | Pattern
  | Pattern[]
  | { include?: Pattern | Pattern[]; exclude?: Pattern | Pattern[] };

/** Another plugin's `transform`, as one that comes before Vite reads an entry's HTML. */
export interface Transform {
  plugin: Plugin;
  handler: Handler;
  acceptsId(id: string): boolean;
  acceptsCode(code: string): boolean;
}

function partsOf(filter: Filter | undefined = {}) {
  const isList = typeof filter === 'string' || filter instanceof RegExp || Array.isArray(filter);
  const { include = [], exclude = [] } = isList ? { include: filter } : filter;
  return [[include].flat(), [exclude].flat()] as const;
}

function readTransform(plugin: Plugin, hook: Hook): Transform {
  const { handler, filter } = typeof hook === 'function' ? { handler: hook, filter: {} } : hook;
  const { id, code } = (filter ?? {}) as { id?: Filter; code?: Filter };
  const [wanted, refused] = partsOf(code);
  const holds = (text: string) => (pattern: Pattern) =>
    typeof pattern === 'string' ? text.includes(pattern) : text.search(pattern) !== -1;
  return {
    plugin,
    handler,
    acceptsId: createFilter(...partsOf(id)),
    acceptsCode: (text) =>
      !refused.some(holds(text)) && (wanted.length === 0 || wanted.some(holds(text))),
  };
}

/** Rollup passes the same plugins again when a watching build runs. */
const originals = new WeakMap<Plugin, Hook>();

/**
 * Keeps shared entries from the `transform` hooks that would see their HTML, and returns those hooks
 * in Vite's order. `plugins` are the bundler's, which Vite has copied for this one build.
 */
export function takeTransforms(
  plugins: readonly Plugin[],
  isOther: (plugin: Plugin) => boolean,
  isShared: (id: string) => boolean,
): Transform[] {
  const orderOf = ({ transform }: Plugin) =>
    (typeof transform === 'object' && transform.order) || '';
  const vite = plugins.findIndex(({ name }) => name === 'vite:build-html');
  const early = [
    ...plugins.filter((plugin) => orderOf(plugin) === 'pre'),
    ...plugins.slice(0, vite).filter((plugin) => orderOf(plugin) === ''),
  ];
  return early
    .filter((plugin) => plugin.transform && !isOurs(plugin) && isOther(plugin))
    .map((plugin) => {
      const hook = originals.get(plugin) ?? plugin.transform!;
      originals.set(plugin, hook);
      const transform = readTransform(plugin, hook);
      const handler: Handler = function (code, id, ...rest) {
        return isShared(id) ? undefined : transform.handler.call(this, code, id, ...rest);
      };
      plugin.transform = typeof hook === 'function' ? handler : { ...hook, handler };
      return transform;
    });
}

export async function runTransforms(
  transforms: readonly Transform[],
  source: string,
  page: Page,
  bundler: Bundler,
  pipeline: Pipeline,
): Promise<string> {
  const id = pipeline.config.root + page.path;
  let html = source;
  for (const { plugin, handler, acceptsCode } of transforms) {
    if (!acceptsCode(html)) continue;
    const call = () => handler.call(bundler as never, html, id, { moduleType: 'js' } as never);
    const result = await callOther(plugin, page, pipeline, call);
    html = String((typeof result === 'object' ? result?.code : result) ?? html);
  }
  return html;
}

/** Whether plugins are listed in the bundler's own options. */
export const hasBundlerPlugins = ({ plugins, output }: Rollup.RollupOptions): boolean =>
  [plugins, ...[output ?? []].flat().map((each) => each.plugins)].flat(9).some(Boolean);
