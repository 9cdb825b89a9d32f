import { findPeer, messageOf, placeAt, PlainPagesError, slash } from '@plainpages/shared';
import type Pug from 'pug';
import { bodyOf, type Engine } from './engine.ts';
import { watchLength } from './page-length.ts';

/** Pug is an optional peer: it comes from the project, or else from beside this package. */
function loadPug(root: string, file: string): typeof Pug {
  const pug = findPeer(root, (load) => load('pug') as typeof Pug);
  if (pug) return pug;
  throw new PlainPagesError({
    code: 'missing-engine',
    message: 'This file needs Pug, which is not installed.',
    hint: 'Run: npm install -D pug',
    at: file,
  });
}

/** Pug notes the line before each statement. */
const postCodeGen = (code: string) =>
  code.replace(/^;pug_debug_line = \d+;/gm, '$&pug_html = locals.__watch(pug_html);');

export const pugEngine: Engine = (template, data, { root, includesDir, include, rebase }) => {
  const { file, text, bodyStart } = template;
  const pug = loadPug(root, file);
  // Blank lines stand in for the front matter, so that Pug counts lines as the author does.
  const source = text.slice(0, bodyStart).replace(/[^\n]/g, '') + bodyOf(template);
  const files = [file];
  const read = (path: string) => (files.push(slash(path)), Buffer.from(include(slash(path)).text));
  const options = { filename: file, basedir: includesDir, plugins: [{ read, postCodeGen }] };
  try {
    const html = pug.compile(source, options)(Object.assign(data, { __watch: watchLength() }));
    // Pug does not say which file wrote what, so a URL starts from the first one that it fits.
    return files.length > 1 ? rebase(html, ...files) : html;
  } catch (error) {
    // A syntax error has fields for its place; a run-time error has it at the start of its message.
    const { msg, line, column, filename } = error as {
      msg?: string;
      line?: number;
      column?: number;
      filename?: string;
    };
    const [, failedFile, failedLine, cause] =
      /^(.+):(\d+)\n[^]*?\n\n([^]*)$/.exec(messageOf(error)) ?? [];
    const where = slash(filename ?? failedFile ?? file);
    const lineNumber = line ?? Number(failedLine);
    throw new PlainPagesError({
      code: 'pug-failed',
      message: msg ?? cause ?? messageOf(error),
      at: lineNumber
        ? placeAt(where, where === file ? text : include(where).text, lineNumber, column || 1)
        : file,
      cause: error,
    });
  }
};
