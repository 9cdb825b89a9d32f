import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'parse5';
import { finished, pages } from './content.mjs';
import { MARKDOWN_SITES, verifyMarkdownSite } from './markdown-sites.mjs';

/** What a reader gets of a page, whatever built it: its elements, classes, links and words. */
function contentOf(node) {
  if (node.nodeName === '#text') return node.value.trim();
  if (['link', 'meta', 'script', 'img'].includes(node.nodeName)) return '';
  const kept = node.attrs
    ?.filter(({ name }) => name === 'class' || name === 'href')
    .map(({ value }) => value);
  return `<${node.nodeName} ${kept}>${(node.childNodes ?? []).map(contentOf).join('')}</>`;
}

/** Throws unless every page is there with its twelve cards, and a thousand hold just the right content. */
export function verifySite(folder, flavour, count) {
  if (flavour in MARKDOWN_SITES)
    return verifyMarkdownSite(folder, count, flavour.startsWith('coloured'));
  let index = 0;
  for (const page of pages(count)) {
    const file = join(folder, 'dist', `${page.route}.html`);
    const html = readFileSync(file, 'utf8');
    // The step is kept off a multiple of five, so that pages with and without a notice are read.
    const isSampled = count <= 1000 || index++ % (Math.ceil(count / 1000) + 1) === 0;
    const hasCards = page.cards.every(({ title }) => html.includes(`>${title}</h2>`));
    const marks = ['<body data-early>', `content="/${page.route}.html"`];
    const isHooked = flavour !== 'plainpages-hooks' || marks.every((mark) => html.includes(mark));
    if (
      !hasCards ||
      !isHooked ||
      (isSampled && contentOf(parse(html)) !== contentOf(parse(finished(page))))
    ) {
      throw new Error(`${file} does not hold the content that the other tools' pages do.`);
    }
  }
}
