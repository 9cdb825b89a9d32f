import type { ResolvedConfig } from 'vite';

/**
 * Returns the function that fills in `%VITE_X%`. Vite would, but in a shared build it sees almost
 * none of a page's text; and a value may be a relative URL, which has to be rebased first.
 */
export function envReplacer(config: ResolvedConfig, shield: (text: string) => string) {
  const variables = new Map(
    Object.entries(config.env).map(([name, value]) => [name, String(value)]),
  );
  for (const [key, code] of Object.entries(config.define ?? {})) {
    if (key.startsWith('import.meta.env.'))
      variables.set(key.slice('import.meta.env.'.length), definedText(code));
  }
  const prefixes = [config.envPrefix ?? 'VITE_'].flat();

  return (html: string, warn: (message: string) => void): string => {
    if (!html.includes('%')) return html;
    return html.replace(/%(\S+?)%/g, (written, name: string) => {
      if (!variables.has(name) && prefixes.some((prefix) => name.startsWith(prefix))) {
        warn(`${written} is not defined in env variables, and stays as written.`);
      }
      return shield(variables.get(name) ?? written);
    });
  };
}

/** A `define` is code: a string literal counts as its value, and anything else as its text. */
function definedText(code: unknown): string {
  if (typeof code !== 'string') return JSON.stringify(code);
  try {
    const value: unknown = JSON.parse(code);
    return typeof value === 'string' ? value : code;
  } catch {
    return code;
  }
}
