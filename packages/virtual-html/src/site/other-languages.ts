import { extensionOf } from './routes.ts';

/** Whether other site generators make a page of a file with this name. */
export const isPageElsewhere = (name: string) =>
  /\.(?:mdx|mdoc|astro|njk|liquid|hbs|handlebars|mustache|twig|webc|haml|adoc|rst)$/i.test(name);

/** A warning about such files, which no engine renders. */
export function describeUnrendered([first, ...more]: readonly string[]): string | undefined {
  if (!first) return undefined;
  const others = more.length > 0 ? ` (and ${more.length} more like it)` : '';
  return (
    `${first}${others} is not a page, because no engine renders "${extensionOf(first)}". ` +
    `Convert it to Markdown or HTML, add an engine to virtualHtml's "engines", or list the file in "ignore".`
  );
}
