import type { Plugin, PluginOption } from 'vite';

/** The plugins of a config, however they are nested. */
export async function listPlugins(option: PluginOption): Promise<Plugin[]> {
  const value = await option;
  if (Array.isArray(value)) return (await Promise.all(value.map(listPlugins))).flat();
  return value ? [value as Plugin] : [];
}
