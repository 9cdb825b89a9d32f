import { createFilter, type Plugin, type PluginOption } from 'vite';

/** These declare hooks that could see a page, but do nothing to one in a build. */
const HARMLESS = new Set([
  'vite:react-refresh',
  'vite:react-refresh-fbm',
  'vite:react-swc',
  'vite:vue',
  'vite:vue-jsx',
]);

/** The plugins that the user listed, less ours. Their names cannot tell them from Vite's own. */
export async function listOtherPlugins(option: PluginOption): Promise<Plugin[]> {
  const value = await option;
  if (Array.isArray(value)) return (await Promise.all(value.map(listOtherPlugins))).flat();
  const plugin = value as Plugin | false | null | undefined;
  return plugin && !plugin.name?.startsWith('plainpages:') ? [plugin] : [];
}

/** Whether a plugin would see the HTML of one of these entries. */
export function seesPages(plugin: Plugin, ids: readonly string[]): boolean {
  const { name, enforce, transform, transformIndexHtml } = plugin;
  if (HARMLESS.has(name)) return false;
  if (transformIndexHtml) return true;
  if (typeof transform !== 'object') return transform !== undefined && enforce !== 'post';
  // After Vite's own HTML plugin, an entry is only its imports.
  if (transform.order === 'post' || (enforce === 'post' && transform.order !== 'pre')) return false;
  const filter = transform.filter && 'id' in transform.filter ? transform.filter.id : undefined;
  if (!filter) return true;
  const isList = typeof filter === 'string' || filter instanceof RegExp || Array.isArray(filter);
  const accepts = isList ? createFilter(filter) : createFilter(filter.include, filter.exclude);
  return ids.some((id) => accepts(id));
}

export const readsBundle = (plugin: Plugin): boolean =>
  Boolean(plugin.generateBundle ?? plugin.writeBundle);
