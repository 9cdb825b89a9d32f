import type { Coded, Globals } from '@plainpages/shared';
import { failWhenUsed } from '../data/files.ts';
import type { Data } from '../options.ts';

/** A file that is being rendered: a page, a layout or an include. */
export interface Template {
  file: string;
  /** The file's whole text, for errors. */
  text: string;
  /** Where the text to render starts, after any front matter. */
  bodyStart: number;
}

/** What the built-in engines may ask of the page that they render. */
export interface EngineContext {
  root: string;
  /** Where an include that starts with `/` starts. */
  includesDir: string;
  /** Reads a file that a template includes, and makes the page depend on it. */
  include(file: string): Template;
  /** Makes the relative URLs in `html` start from the first of these files that they fit. */
  rebase(html: string, ...files: string[]): string;
  /** Keeps Vite from replacing `%MODE%` and its like in a piece of data. */
  shield(text: string): string;
  /** Whether html-components will read the output. */
  hasComponents: boolean;
  isComponent(name: string): boolean;
  /** Whether a plugin wants what follows the language on a fence's first line. */
  fenceMeta: boolean;
  warn(message: Coded): void;
}

export type Engine = (
  template: Template,
  data: Data,
  context: EngineContext,
) => string | Promise<string>;

export const bodyOf = ({ text, bodyStart }: Template) => text.slice(bodyStart);

/**
 * Calls `render` with locals and globals as one object. An engine reads it synchronously, but a
 * data module loads only when it is read: so the first render that meets one runs again after it.
 */
export async function withData(
  locals: Data,
  globals: Globals,
  render: (data: Data) => string | Promise<string>,
): Promise<string> {
  const values = new Map<string, unknown>();
  let loading: Promise<unknown>[] = [];
  const load = (name: string) => {
    try {
      return globals.get(name);
    } catch (error) {
      return failWhenUsed(error);
    }
  };
  const read = (name: string) => {
    const value = values.has(name) ? values.get(name) : load(name);
    if (!(value instanceof Promise)) return values.set(name, value).get(name);
    values.set(name, undefined);
    loading.push(value.then((loaded) => values.set(name, loaded)));
    return undefined;
  };

  for (;;) {
    const data = { ...locals };
    for (const name of globals.names()) {
      if (Object.hasOwn(locals, name) && name !== 'page' && name !== 'pages') continue;
      const set = (value: unknown) =>
        void Object.defineProperty(data, name, { value, writable: true });
      Object.defineProperty(data, name, {
        get: () => read(name),
        set,
        enumerable: true,
        configurable: true,
      });
    }
    try {
      const output = await render(data);
      if (loading.length === 0) return output;
    } catch (error) {
      if (loading.length === 0) throw error;
    }
    await Promise.all(loading);
    loading = [];
  }
}
