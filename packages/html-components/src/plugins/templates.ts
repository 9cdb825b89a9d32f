import {
  isFile,
  modulesOf,
  removeMarks,
  STANDARD_ELEMENTS,
  toViteError,
  warnOnceWith,
  type ExpandedModule,
  type Templates,
} from '@plainpages/shared';
import { componentFolders } from '../library/registry.ts';
import type { Host } from '../render/context.ts';
import { renderPage } from '../render/page.ts';
import type { ComponentState } from './state.ts';

/** Tells the other plugins where templates lie, and expands the components of HTML modules. */
export function templatesOf(current: () => ComponentState, defaultLayout?: string): Templates {
  async function expandModule(source: string, file: string): Promise<ExpandedModule> {
    const state = current();
    const modules = modulesOf(state.config);
    const files = new Set<string>();
    const host: Host = {
      library: state.library,
      locals: {},
      globals: { names: () => [], has: () => false, get: () => undefined },
      shield: (text) => text,
      warn: warnOnceWith(state.config.logger),
      modules,
      dependOn: (each) => void (isFile(each) && files.add(each)),
      touch(template, definition) {
        if (!definition) return;
        state.shadowed.note(template, definition);
        if (isFile(template.file)) files.add(template.file);
      },
    };
    try {
      const input = { kind: 'module', file, source, layout: false, runsCode: false } as const;
      const { html, components } = await renderPage(input, host);
      const assets = components.flatMap(({ styles, scripts }) => [...styles, ...scripts]);
      const imports = assets.map((asset) => asset.file);
      return { html: modules.assets.hideInScript(removeMarks(html)), imports, files: [...files] };
    } catch (error) {
      throw toViteError(error, state.config.root);
    }
  }
  function partFolders(): string[] {
    const { options } = current().library;
    return [...componentFolders(options), options.layoutsDir];
  }
  const isComponent = (name: string) =>
    !STANDARD_ELEMENTS.has(name) &&
    (/^(?:component|layout|page-head)$/.test(name) || !!current().library.kindOf(name));
  return { defaultLayout, partFolders, isComponent, expandModule };
}
