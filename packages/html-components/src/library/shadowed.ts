import { displayPath, HTML_FILE, STANDARD_ELEMENTS, type Problem } from '@plainpages/shared';
import type { Definition } from '../compile/definition.ts';
import type { Template } from '../tree.ts';
import type { Library } from './library.ts';

/** Notices a `header.html` that is never used, while a page has a plain `<header>`. */
export class ShadowedComponents {
  #used = new Set<string>();
  #plain = new Map<string, { template: Template; at: number }>();

  constructor(readonly library: Library) {}

  note(template: Template, definition: Definition | undefined): void {
    if (definition) this.#used.add(definition.name);
    for (const [name, at] of template.plainTags)
      if (STANDARD_ELEMENTS.has(name) && !this.#plain.has(name))
        this.#plain.set(name, { template, at });
  }

  /** The problems of the templates that were noted since the last call. */
  take(): Problem[] {
    const problems = [...this.#plain].flatMap(([name, { template, at }]) => {
      const file = this.library.entries.get(name)?.file ?? '';
      if (this.#used.has(name) || !HTML_FILE.test(file)) return [];
      return {
        code: 'shadowed-component' as const,
        message: `<${name}> is a standard element, so it is not ${displayPath(file, this.library.root)}, which nothing uses.`,
        hint: `Write <component is="${name}">, or rename the file to site-${name}.html.`,
        at: template.locate(at),
      };
    });
    this.#plain.clear();
    return problems;
  }
}
