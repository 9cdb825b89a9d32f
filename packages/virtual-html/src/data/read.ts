import { parseJson, parseToml, parseYaml, readText } from '@plainpages/shared';
import { extensionOf } from '../site/routes.ts';
import { parseTable } from './table.ts';

const PARSERS: Record<string, (source: string, file: string) => unknown> = {
  '.json': parseJson,
  '.yaml': parseYaml,
  '.yml': parseYaml,
  '.toml': parseToml,
  '.jsonc': (source, file) => parseJson(jsoncToJson(source), file),
  '.csv': parseTable,
  '.tsv': parseTable,
};

const MODULE_EXTENSIONS = ['.js', '.mjs', '.ts', '.mts'];

export const isModule = (file: string) => MODULE_EXTENSIONS.includes(extensionOf(file));

export const hasDataFormat = (file: string) => isModule(file) || extensionOf(file) in PARSERS;

export const readDataFile = (file: string): unknown =>
  PARSERS[extensionOf(file)]!(readText(file), file);

const COMMENT = /"(?:\\.|[^"\\])*"|\/\/.*|\/\*[^]*?\*\//g;
const LAST_COMMA = /"(?:\\.|[^"\\])*"|,(?=\s*[\]}])/g;
const blank = (text: string) => (text.startsWith('"') ? text : text.replace(/./g, ' '));

/** Puts spaces in place of comments and last commas, so that a mistake keeps its line and column. */
const jsoncToJson = (source: string) => source.replace(COMMENT, blank).replace(LAST_COMMA, blank);
