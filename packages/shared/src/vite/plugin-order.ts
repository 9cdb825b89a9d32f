import type { Plugin } from 'vite';

/** For `options`: moves the plugin of a name to just after another, or else to the start. */
export function moveAfter(plugins: Plugin[], name: string, other?: string): Plugin[] {
  const rest = plugins.filter((plugin) => plugin.name !== name);
  const at = other ? rest.findIndex((plugin) => plugin.name === other) + 1 : 0;
  if (other && at === 0) return plugins;
  return rest.toSpliced(at, 0, ...plugins.filter((plugin) => plugin.name === name));
}
