import { displayPath } from '@plainpages/shared';
import type { HtmlModule } from './compile.ts';
import { isInline } from './html/scripts.ts';
import { scriptIdOf, specifierOf } from './ids.ts';

const quote = (text: string) => JSON.stringify(text);

/** A URL may stand in an attribute, a `srcset` or a `url()`, with any quotes or none. */
const ESCAPE_URL = String.raw`const url = (text) => text.replace(/[\s"'()<>]/g, (char) => /['()]/.test(char) ? '%' + char.charCodeAt(0).toString(16) : encodeURI(char));`;

/** The module that parses the markup, and exports the document and its elements. */
export function documentCode(module: HtmlModule, root: string): string {
  const { file, markup, assets, elements, imports } = module;
  const noDom =
    `${displayPath(file, root)} is an HTML module, which needs a DOM, and there is no DOMParser here. ` +
    'Import it in browser code only, or import its text with ?raw.';
  const pieces = markup.map((piece) => {
    if (typeof piece === 'string') return quote(piece);
    const { fragment } = assets[piece]!;
    return `url(asset${piece}${fragment && ` + ${quote(fragment)}`})`;
  });
  return [
    ...imports.map((specifier) => `import ${quote(specifier)};`),
    ...assets.map(({ specifier }, index) => `import asset${index} from ${quote(specifier)};`),
    `if (typeof DOMParser === 'undefined') throw new Error(${quote(noDom)});`,
    ...(assets.length > 0 ? [ESCAPE_URL] : []),
    // A chain of `+` would be as deep as it is long, and overflow a parser's stack.
    `const html = ${pieces.length > 1 ? `[${pieces.join(', ')}].join('')` : pieces[0]};`,
    `const doc = new DOMParser().parseFromString(html, 'text/html');`,
    'export default doc;',
    ...elements.flatMap(({ id }, index) => [
      `const element${index} = /* @__PURE__ */ doc.getElementById(${quote(id)});`,
      `export { element${index} as ${exportName(id)} };`,
    ]),
  ].join('\n');
}

/** The module that importers get: the document, then each script in its order. */
export function entryCode(module: HtmlModule, root: string): string {
  const { file, scripts, elements, names } = module;
  if (scripts.length === 0) return documentCode(module, root);

  const ownExports = elements.map(({ id }) => exportName(id));
  if (!names.has('default')) ownExports.push('default');
  const document = quote(specifierOf(file, 'document'));
  const lines = [`import ${document};`, `export { ${ownExports.join(', ')} } from ${document};`];
  for (const [index, script] of scripts.entries()) {
    if (!isInline(script)) {
      lines.push(`import ${quote(script.src)};`);
      continue;
    }
    const from = quote(scriptIdOf(file, index, script.lang));
    lines.push(`export * from ${from};`);
    if (script.names.some(({ name }) => name === 'default'))
      lines.push(`export { default } from ${from};`);
  }
  return lines.join('\n');
}

/** An inline script as a module, with a source map into the HTML file. */
export async function scriptCode({ file, source, scripts }: HtmlModule, index: number) {
  const script = scripts[index];
  // A tab may still ask for a script that an edit has just removed.
  if (!script || !isInline(script)) return { code: '' };

  const { default: MagicString } = await import('magic-string');
  const code = new MagicString(source).remove(0, script.text.start);
  code.remove(script.text.end, source.length);
  const binding = '__htmlModuleDocument';
  for (const { start, end } of script.documentUses) code.update(start, end, binding);
  // Without an import or export, a bundler may take the script for CommonJS.
  code.append(
    script.documentUses.length > 0
      ? `\nimport ${binding} from ${quote(specifierOf(file, 'document'))};`
      : '\nexport {};',
  );
  const map = code.generateMap({ source: file, includeContent: true, hires: 'boundary' });
  return { code: code.toString(), map };
}

export const exportName = (name: string): string =>
  /^[A-Za-z_$][\w$]*$/.test(name) ? name : quote(name);
