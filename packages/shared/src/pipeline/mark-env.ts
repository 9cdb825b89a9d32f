import { withCode, type Coded } from '../errors.ts';
import { isEnvPrefixed, readEnv, type EnvConfig } from '../vite/env.ts';
import { SHIELD } from './marks.ts';

/** Vite's own placeholders, such as `__VITE_ASSET__`, are replaced wherever they stand. */
const markPlaceholders = (text: string) =>
  text.includes('__VITE_') ? text.replaceAll('__VITE_', `__${SHIELD}:VITE_`) : text;

export const markVariables = (text: string, isText: (name: string) => boolean) =>
  text.includes('%')
    ? text.replace(/%(?=([^\s%]+)%)/g, (sign, name: string) =>
        isText(name) ? `%${SHIELD}:` : sign,
      )
    : text;

/** Returns the function that keeps Vite from replacing `%MODE%` and its like in a piece of data. */
export function envShield(config: EnvConfig) {
  const env = readEnv(config);
  return (data: string, isData?: (written: string) => boolean): string =>
    markVariables(
      markPlaceholders(data),
      (name) => (env.has(name) || isEnvPrefixed(name, config)) && (isData?.(`%${name}%`) ?? true),
    );
}

/**
 * Returns the function that fills in `%VITE_X%`. Vite would, but in a shared build it sees almost
 * none of a page's text; and a value may be a relative URL, which has to be rebased first.
 */
export function envReplacer(config: EnvConfig) {
  const env = readEnv(config);
  const shield = envShield(config);
  return (html: string, warn?: (message: Coded) => void): string => {
    if (!html.includes('%')) return html;
    return html.replace(/%(\S+?)%/g, (written, name: string) => {
      if (!env.has(name) && isEnvPrefixed(name, config))
        warn?.(
          withCode(
            'undefined-env',
            `${written} is not defined in env variables, and stays as written.`,
          ),
        );
      return shield(env.get(name) ?? written);
    });
  };
}
