import { escapeHtml, nonceOf } from '@plainpages/shared';
import type { ResolvedConfig } from 'vite';

export const linkTag = (url: string, attribute: string, config: ResolvedConfig): string =>
  `<link rel="stylesheet" ${attribute} href="${escapeHtml(url)}"${nonceOf(config)}>\n`;

/** A fragment has no head to link from. Its styles come last, so its first element stays first. */
export function withInlineCss(html: string, sheets: string[], config: ResolvedConfig): string {
  const css = sheets.map((sheet) => sheet.trim()).join('\n');
  if (!css) return html;
  return `${html}<style${nonceOf(config)}>${css.replace(/<\/(?=style)/gi, '<\\/')}</style>\n`;
}
