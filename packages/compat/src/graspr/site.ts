import { execFileSync } from 'node:child_process';
import { escapeHtml, isRecord } from '@plainpages/shared';

export type SiteConfig = Record<string, unknown>;

/** What the placeholders of one site stand for. */
export interface Site {
  siteConfig: SiteConfig;
  jsSrc: string | null | undefined;
  cssHref: string | null | undefined;
  /** The title of a page whose `<layout>` has none. */
  titleOf(file: string): string;
}

export const siteValue = (name: string, { siteConfig }: Site): string | undefined =>
  Object.hasOwn(siteConfig, name) ? String(siteConfig[name] ?? '') : undefined;

/** The HTML of a placeholder that only a layout has, other than its title and slots. */
export function layoutTag(name: string, { jsSrc, cssHref }: Site): string | undefined {
  if (name === 'jsSrc')
    return jsSrc ? `<script src="${escapeHtml(jsSrc)}" type="module" defer></script>` : '';
  if (name === 'cssHref')
    return cssHref ? `<link rel="stylesheet" href="${escapeHtml(cssHref)}" />` : '';
  return undefined;
}

/** A comment with the checkout's commit; empty outside a repository. */
export function commitComment(cwd: string): string {
  try {
    const sha = execFileSync('git', ['rev-parse', '--short', 'HEAD'], { cwd, stdio: 'pipe' });
    return `<!-- ${sha.toString().trim()} -->`;
  } catch {
    return '';
  }
}

/** A link for each module that declares an `adminNav`. graspr-framework shows it to those who may. */
export function adminLinks({ modules }: SiteConfig): string {
  const navOf = (settings: unknown) => (isRecord(settings) ? settings.adminNav : undefined);
  return (Array.isArray(modules) ? modules : [])
    .filter((module) => isRecord(module) && navOf(module.defaults))
    .map(({ config, defaults }) => navOf(config) ?? navOf(defaults))
    .filter(isRecord)
    .map(({ path, label, permission }) => {
      const [href, text, needs] = [path, label, permission || 'admin.access'].map((value) =>
        escapeHtml(String(value)),
      );
      return `<a data-nav-section="${href}" href="${href}" data-requires-permission="${needs}" hidden class="hover:text-slate-300">${text}</a>`;
    })
    .join('\n');
}
