import { createHash } from 'node:crypto';
import {
  displayPath,
  fileOnDisk,
  findLayout,
  HTML_FILE,
  isFile,
  isRelativeUrl,
  layoutOf,
  linkSyntax,
  mapUrls,
  markOrigin,
  messageOf,
  nearMiss,
  parseFrontMatter,
  PlainPagesError,
  readText,
  relations,
  resolveUrl,
  sourceUrl,
  STANDARD_ELEMENTS,
  urlSyntax,
  type AssetSources,
  type Attribute,
  type StartTag,
} from '@plainpages/shared';
import { Expressions } from '../code/expressions.ts';
import { compile, innerFirst, type Definition } from '../compile/definition.ts';
import type { ResolvedOptions } from '../options.ts';
import type { Dialect } from '../parse/dialect.ts';
import type { Surroundings } from '../parse/parse-state.ts';
import { parseTemplate } from '../parse/template.ts';
import { isSvg, parseSvg } from '../svg/index.ts';
import { findComponents, type Entry } from './registry.ts';

/** A project's components and layouts. Each is read and compiled when it is first used. */
export class Library implements Surroundings {
  readonly expressions = new Expressions();
  readonly root: string;
  readonly defaultLayout: string | undefined;
  #entries: Map<string, Entry> | undefined;
  #byFile: Map<string, Entry> | undefined;
  #rivals: Entry[] | undefined;
  /** By file, so that a file with two names has one scope and one sheet. */
  #components = new Map<string, Definition | Promise<Definition>>();
  #layouts = new Map<string, Definition>();
  #layoutFiles = new Map<string, string>();
  #nearMisses = new Map<string, string | undefined>();

  constructor(
    readonly options: ResolvedOptions,
    readonly dialect: Dialect,
    readonly command: 'build' | 'serve',
    readonly urls: { sources?: AssetSources | undefined; marksLinks?: boolean } = {},
  ) {
    this.root = options.root;
    this.defaultLayout = options.defaultLayout;
  }

  get entries(): ReadonlyMap<string, Entry> {
    return (this.#entries ??= (this.dialect.findComponents ?? findComponents)(this.options));
  }

  /** The component whose markup is this file. */
  entryAt(file: string): Entry | undefined {
    this.#byFile ??= new Map([...this.entries.values()].map((entry) => [entry.file, entry]));
    return this.#byFile.get(file);
  }

  kindOf(name: string): 'markup' | 'assets' | undefined {
    const entry = this.entries.get(name);
    if (entry?.markup !== 'none') return entry && 'markup';
    // An app's own `button/index.ts` has nothing to do with `<button>`.
    return STANDARD_ELEMENTS.has(name) ? undefined : 'assets';
  }

  /** The component that an unknown tag is most likely a slip for. */
  nearMiss(name: string): string | undefined {
    if (!this.#nearMisses.has(name)) {
      const names = [...this.entries.values()]
        .filter((entry) => entry.markup !== 'none' && !STANDARD_ELEMENTS.has(entry.name))
        .map((entry) => entry.name);
      this.#nearMisses.set(name, nearMiss(name, names));
    }
    return this.#nearMisses.get(name);
  }

  rebase(url: string, from: string, mustExist = false): string {
    if (!isRelativeUrl(url)) return url;
    const [named, suffix] = resolveUrl(url, from);
    const file = fileOnDisk(named);
    // Without its dot, it may be a package or an alias.
    return file || (!mustExist && /^\s*\./.test(url))
      ? sourceUrl(file || named, this) + suffix
      : url;
  }

  rebaseValue(
    value: string,
    tag: StartTag,
    attribute: Attribute,
    originOf: (url: string) => string | undefined,
  ): string {
    const loads = urlSyntax(tag, attribute, this.urls.sources);
    const syntax = loads ?? (this.urls.marksLinks && linkSyntax(tag, attribute));
    if (!syntax) return value;
    // A `<link>` to no file may be one to a URL beside each page, such as `./feed.xml`.
    const mustExist = tag.name === 'link' && !relations(tag).includes('stylesheet');
    return mapUrls(value, syntax, (url) => {
      const from = originOf(url);
      if (!from) return url;
      return loads ? this.rebase(url, from, mustExist) : markOrigin(url, [from]);
    });
  }

  component(entry: Entry): Definition | Promise<Definition> {
    let definition = this.#components.get(entry.file);
    if (!definition) this.#components.set(entry.file, (definition = this.#load(entry)));
    return definition;
  }

  /** The components of these names and all that they name, each after those that it names. */
  async reachableFrom(names: Iterable<string>): Promise<Definition[]> {
    const byName = new Map<string, Definition>();
    const wanted = new Set(names);
    for (const name of wanted) {
      if (!this.kindOf(name)) continue;
      const definition = await this.component(this.entries.get(name)!);
      byName.set(name, definition);
      for (const inner of definition.uses) wanted.add(inner);
    }
    return this.withNeeded(
      innerFirst(byName.values(), ({ uses }) =>
        [...uses].flatMap((name) => byName.get(name) ?? []),
      ),
    );
  }

  /** Puts what each component `needs` before it. */
  withNeeded(definitions: Definition[]): Definition[] {
    const needsOf = ({ name }: Definition) => this.entries.get(name)?.needs;
    if (!definitions.some(needsOf)) return definitions;
    // Only markup that a function gives has to be awaited, and nothing needs such a component.
    const load = (entry: Entry) => this.component(entry) as Definition;
    return [...new Set(definitions.flatMap((each) => [...(needsOf(each) ?? []).map(load), each]))];
  }

  /** The file of an HTML layout, if there is one of that name inside the layouts folder. */
  layoutFile(name: string): string | undefined {
    let file = this.#layoutFiles.get(name);
    if (file) return file;
    file = findLayout(name, this.options.layoutsDir, ['.html', '.htm']);
    if (!file || !HTML_FILE.test(file)) return undefined;
    this.#layoutFiles.set(name, file);
    return file;
  }

  layout(file: string): Definition {
    let definition = this.#layouts.get(file);
    if (definition) return definition;
    const source = readText(file);
    const { data, bodyStart: from } = parseFrontMatter(source, file);
    const layout = layoutOf(data, file, source) || undefined;
    const template = parseTemplate({ kind: 'layout', file, source, from, layout }, this);
    definition = compile(displayPath(file, this.options.layoutsDir), source, template, data);
    this.#layouts.set(file, definition);
    return definition;
  }

  /** Two HTML files of one name are a mistake even if unused. Two images may be an app's own. */
  checkHtmlRivals(): void {
    this.#rivals ??= [...this.entries.values()].filter(
      ({ file, rival = '' }) => HTML_FILE.test(file) && HTML_FILE.test(rival),
    );
    for (const entry of this.#rivals) this.#checkRivals(entry);
  }

  /** Call when a file's content has changed. */
  forget(file: string): void {
    this.#components.delete(file);
    this.#layouts.delete(file);
  }

  /** Call when files have come or gone, which can change what any tag means. */
  reset(): void {
    this.#entries = this.#byFile = this.#rivals = undefined;
    for (const cache of [this.#components, this.#layouts, this.#layoutFiles, this.#nearMisses])
      cache.clear();
  }

  #checkRivals({ name, file, rival }: Entry): void {
    if (!rival) return;
    const message = `This file and ${displayPath(rival, this.root)} are both <${name}>.`;
    const hint = 'Rename or remove one of them.';
    throw new PlainPagesError({ code: 'duplicate-component', message, hint, at: file }, this.root);
  }

  #load(entry: Entry): Definition | Promise<Definition> {
    const { name, file, markup } = entry;
    this.#checkRivals(entry);
    if (markup === 'none') return this.#compile(entry, '');
    if (typeof markup === 'object') return this.#compile(entry, markup.html);
    if (markup === 'file') {
      if (isFile(file)) return this.#compile(entry, readText(file));
      throw new Error(`The file of <${name}>, ${displayPath(file, this.root)}, does not exist`);
    }
    const loadSource = async () => {
      const loaded = await markup();
      const source = typeof loaded === 'string' ? loaded : loaded?.default;
      if (typeof source !== 'string') throw new Error('it gave no string');
      return source;
    };
    const pending: Promise<Definition> = loadSource()
      .catch((cause: unknown) => {
        throw new Error(`The function for <${name}> failed: ${messageOf(cause)}`, { cause });
      })
      .then((source) => this.#compile(entry, source));
    pending.then(
      (definition) => this.#components.set(file, definition),
      () => this.#components.delete(file),
    );
    return pending;
  }

  #compile({ name, file, styles, scripts }: Entry, written: string): Definition {
    // The name, unlike the path or the content, is the same in every checkout and after an edit.
    const owner = this.entryAt(file)?.name ?? name;
    const scope = `data-s-${createHash('sha256').update(owner).digest('hex').slice(0, 8)}`;
    const { source, template } = isSvg(file, written)
      ? parseSvg(file, written, scope, this)
      : {
          source: written,
          template: parseTemplate({ kind: 'component', file, source: written, scope }, this),
        };
    const definition = compile(name, source, template);
    definition.styles.unshift(...styles.map((path) => ({ file: path })));
    definition.scripts.unshift(...scripts.map((path) => ({ file: path })));
    return definition;
  }
}
