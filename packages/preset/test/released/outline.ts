import { posix } from 'node:path';
import { parse } from 'parse5';

const INLINE = /^(?:a|b|code|em|i|small|span|strong|svg|text|time)$/;
const URL_ATTRIBUTES = /^(?:href|action|src|srcset|imagesrcset|poster|data-dark-src)$/;
const BUNDLED_FILE = /[^\s",]*assets\/[^\s",]+/g;
/** The attribute that scopes a component's CSS. */
const SCOPE = /^data-s-/;

/**
 * What a visitor or a crawler gets from a build, as lines of text. `sources` and `output` have the
 * text of each file by its path.
 */
export function outline(sources, output) {
  const sourceOf = (url) => {
    const built = output[url.slice(url.indexOf('assets/'))];
    if (built === undefined) return `(missing ${url})`;
    const source = Object.keys(sources).find((path) => sources[path] === built);
    return `${url.slice(0, url.indexOf('assets/'))}(${source ?? posix.extname(url)})`;
  };
  return Object.keys(output)
    .filter((path) => !path.startsWith('assets/'))
    .toSorted()
    .flatMap((path) => {
      const lines = linesOf(path, output[path], sources[`public/${path}`]);
      return [path, ...lines.map((line) => `  ${line.replace(BUNDLED_FILE, sourceOf)}`)];
    });
}

function linesOf(path, text, publicText) {
  if (text === publicText) return ['(as in public/)'];
  if (path.endsWith('.html')) return linesOfPage(text);
  // The list of training crawlers follows the world, so one of them stands for all.
  const held = text.includes('GPTBot') ? text.replace(/^User-agent: (?!\*|GPTBot).*/gm, '') : text;
  return tidy(held.split('\n'));
}

function linesOfPage(html) {
  const [head, body] = parse(html)
    .childNodes.find((node) => node.tagName === 'html')
    .childNodes.filter((node) => node.tagName)
    .map((node) => tidy(textOf(node).split('\n')));
  return [...head.toSorted(), ...body];
}

const tidy = (lines) => lines.map((line) => line.replace(/\s+/g, ' ').trim()).filter(Boolean);

function textOf(node) {
  if (node.nodeName === '#text') return node.value.replace(/\s+/g, ' ');
  if (!node.tagName) return '';
  const attributes = Object.fromEntries(node.attrs.map(({ name, value }) => [name, value]));
  if (isCode(node.tagName, attributes)) return '';

  const whole = 'data-held' in attributes || /^(?:meta|link)$/.test(node.tagName);
  const held = Object.entries(attributes)
    .filter(([name]) => name !== 'data-held' && !SCOPE.test(name))
    .filter(([name]) => whole || URL_ATTRIBUTES.test(name) || name === 'id')
    .map(([name, value]) => ` ${name}="${value}"`);
  const tag = whole || held.length > 0 ? `<${node.tagName}${held.toSorted().join('')}>` : '';
  const text = tag + (node.content ?? node).childNodes.map(textOf).join('');
  return INLINE.test(node.tagName) ? text : `\n${text}\n`;
}

/** Styles and scripts, unless they are data or at a URL that the site chose. */
function isCode(tagName, { src, href = '', type = '' }) {
  if (tagName === 'script') return src ? src.includes('assets/') : !type.endsWith('json');
  return tagName === 'style' || (tagName === 'link' && /assets\/.*\.(?:css|js)$/.test(href));
}
