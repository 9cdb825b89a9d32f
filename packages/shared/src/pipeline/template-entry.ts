import { describeProblem } from '../errors.ts';
import { isFile } from '../files.ts';
import { layoutOf, parseFrontMatter } from '../formats/front-matter.ts';
import { relativePath } from '../paths.ts';
import { readText } from '../text.ts';
import { withBase } from '../urls.ts';
import { loneGlobals, pageVariable, type EntryReader } from './record.ts';
import { pipelineOf } from './state.ts';

/** Reads one of the project's own entries as a template, which may have front matter. */
export const readTemplateEntry: EntryReader = (html, page, dependOn, config) => {
  const { site, canonicalPath, habits } = pipelineOf(config);
  const { path, file } = page;
  // Vite reads every file as UTF-8, so one that was saved otherwise arrives with these.
  const isMisread = /^\uFEFF|\uFFFD/.test(html) && isFile(file);
  const source = isMisread ? readText(file) : html.replace(/\r\n?/g, '\n');
  const { data, bodyStart, unread } = parseFrontMatter(source, file);
  if (unread) page.warn(describeProblem(unread, config.root));
  const url = withBase(canonicalPath(path), config.base, habits.encodePath);
  return {
    body: source.slice(bodyStart),
    locals: data,
    layout: layoutOf(data, file, source),
    interpolate: true,
    locate: (offset: number) => ({ file, source, offset: bodyStart + offset }),
    ...(site?.lend(page, data, dependOn) ?? {
      globals: loneGlobals(pageVariable(url, relativePath(config.root, file), data)),
    }),
  };
};
