import { scan, VOID_ELEMENTS, type Edit, type Token } from '@plainpages/shared';

const PREFIX = /\sxmlns:([\w.-]+)\s*=\s*["']http:\/\/www\.w3\.org\/(2000\/svg|1999\/xlink)["']/g;

/** Rewrites what XML allows and HTML reads otherwise: any prefix for a namespace, and `<div/>`. */
export function spellingEdits(source: string): Edit[] {
  const prefixes = new Map<string, string>();
  for (const [, prefix, namespace] of source.matchAll(PREFIX))
    prefixes.set(`${prefix!.toLowerCase()}:`, namespace === '2000/svg' ? '' : 'xlink:');
  prefixes.delete('xlink:');
  if (prefixes.size === 0 && !/<foreignObject/i.test(source)) return [];

  const edits: Edit[] = [];
  const respell = (name: string, start: number) => {
    const prefix = name.slice(0, name.indexOf(':') + 1);
    const text = prefixes.get(prefix);
    if (text !== undefined) edits.push({ start, end: start + prefix.length, text });
    return text !== undefined;
  };
  let foreignObjects = 0;
  const follow = (token: Token & { name: string }) => {
    if (!token.name.endsWith('foreignobject')) return;
    if (token.type === 'end') foreignObjects--;
    else if (token.type === 'start' && !token.selfClosing) foreignObjects++;
  };
  for (const token of scan(source)) {
    if (token.type === 'end') respell(token.name, token.start + 2);
    if (token.type === 'start') {
      const { name, start, end } = token;
      const isSvg = respell(name, start + 1) || token.foreign;
      for (const attribute of token.attributes) respell(attribute.name, attribute.start);
      // Left open, it would swallow the rest of the drawing.
      if (foreignObjects > 0 && token.selfClosing && !isSvg && !VOID_ELEMENTS.has(name))
        edits.push({ start: end - 2, end, text: `></${name}>` });
    }
    if ('name' in token) follow(token);
  }
  return edits;
}
