import { checkOptions, is } from '@plainpages/shared';

export interface HtmlModuleOptions {
  /**
   * Makes each element with an `id` a named export.
   * @default false
   */
  exportIds?: boolean | undefined;
  /**
   * Writes `card.d.html.ts` beside each imported `card.html`, with the type of each export.
   * TypeScript reads it under `allowArbitraryExtensions`.
   * @default false
   */
  dts?: boolean | undefined;
}

export interface ResolvedOptions {
  exportIds: boolean;
  dts: boolean;
}

export function resolveOptions(options: HtmlModuleOptions): ResolvedOptions {
  checkOptions('htmlModule', options, { exportIds: is.boolean, dts: is.boolean });
  return { exportIds: options.exportIds ?? false, dts: options.dts ?? false };
}
