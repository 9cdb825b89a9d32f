import {
  appendToHead,
  basePath,
  decodePath,
  devScript,
  findViteClient,
  nonceOf,
  sourceUrl,
  type Page,
} from '@plainpages/shared';
import type { Plugin, ViteDevServer } from 'vite';
import type { ComponentState } from './state.ts';
import { linkTag, withInlineCss } from './sheet-tags.ts';

const MARK = 'data-plainpages-sheet';
const ORDER_ID = '/@plainpages/sheet-order.js';

/** Vite appends the CSS that scripts import. A build links it before ours, so dev must too. */
const KEEP_ORDER = `addEventListener('DOMContentLoaded', () => {
  document.querySelector('link[${MARK}]')?.before(...document.querySelectorAll('style[data-vite-dev-id]'));
});`;

export const sheetOrder = (): Plugin =>
  devScript('plainpages:html-components:sheet-order', ORDER_ID, KEEP_ORDER);

export async function linkInDev(
  html: string,
  page: Page,
  server: ViteDevServer,
  state: ComponentState,
): Promise<string> {
  const { config } = state;
  const urls = page.sheets
    .filter(({ owner }) => owner === state)
    .flatMap(({ styles }) => styles.map(({ file }) => sourceUrl(file, config)));
  if (page.isFragment) {
    const sheets = [];
    for (const url of urls) {
      const result = await server.environments.client.transformRequest(`${decodePath(url)}?direct`);
      sheets.push(result?.code ?? '');
    }
    return withInlineCss(withoutClient(html), sheets, config);
  }
  if (urls.length === 0) return html;
  const base = basePath(config.base).slice(0, -1);
  const links = urls.map((url) => linkTag(base + url, MARK, config)).join('');
  const script = `<script type="module" src="${base}${ORDER_ID}"${nonceOf(config)}></script>\n`;
  return appendToHead(html, links + script);
}

function withoutClient(html: string): string {
  const client = findViteClient(html);
  return client ? html.slice(0, client.start) + html.slice(client.end).replace(/^\n/, '') : html;
}
