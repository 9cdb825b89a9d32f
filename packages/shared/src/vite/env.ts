import type { ResolvedConfig } from 'vite';

export type EnvConfig = Pick<ResolvedConfig, 'env' | 'envPrefix' | 'define'>;

/** What Vite puts in the place of each `%NAME%` in HTML. */
export function readEnv({ env, define = {} }: EnvConfig): Map<string, string> {
  const variables = new Map(Object.entries(env).map(([name, value]) => [name, String(value)]));
  for (const [key, code] of Object.entries(define)) {
    if (key.startsWith('import.meta.env.'))
      variables.set(key.slice('import.meta.env.'.length), definedText(code));
  }
  return variables;
}

export const isEnvPrefixed = (name: string, { envPrefix = 'VITE_' }: EnvConfig): boolean =>
  [envPrefix].flat().some((prefix) => name.startsWith(prefix));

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
