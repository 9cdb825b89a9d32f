import type { ResolvedConfig, Rollup, UserConfig } from 'vite';
import { withCode } from '../errors.ts';

/** Whether the bundler is to make one script, and so can take only one entry. */
export const isSingleFile = ({ output }: Rollup.RollupOptions): boolean =>
  [output ?? []]
    .flat()
    .some(
      ({ format, inlineDynamicImports, codeSplitting }) =>
        format === 'iife' || format === 'umd' || inlineDynamicImports || codeSplitting === false,
    );

/** A bundling dev server serves only its inputs, so it knows no page that is made on request. */
export function withoutBundledDev(
  { experimental }: UserConfig,
  command: string,
  context: { warn(message: string): void },
): UserConfig | undefined {
  if (command !== 'serve' || !experimental?.bundledDev) return undefined;
  context.warn(
    withCode(
      'bundled-dev',
      'Pages and components do not work with experimental.bundledDev, so it is turned off.',
    ),
  );
  return { experimental: { bundledDev: false } };
}

/** The attribute for a tag that we add once Vite has given out its nonces, with a space before it. */
export const nonceOf = ({ html }: ResolvedConfig): string =>
  html?.cspNonce ? ` nonce="${html.cspNonce}"` : '';
