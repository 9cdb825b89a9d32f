import { createRequire } from 'node:module';
import { messageOf, pasteHint, placeAt, PlainPagesError } from '@plainpages/shared';
import type * as Csv from 'csv-parse/sync';
import { extensionOf } from '../site/routes.ts';

interface Row {
  cells: string[];
  /** The line on which it ends. */
  line: number;
}

/** How many rows decide on the separator and the header. */
const SAMPLE = 50;

/** Reads CSV or TSV as spreadsheets save it: a list of objects, named by the header row. */
export function parseTable(source: string, file: string): Record<string, string>[] {
  const fail = (line: number, message: string, hint: string): never => {
    throw new PlainPagesError({
      code: 'bad-table',
      message,
      hint,
      at: placeAt(file, source, line),
    });
  };
  if (source.startsWith('```')) fail(1, 'This is Markdown, not a table.', pasteHint(source, 0)!);
  // Excel's `sep=;` line, and the end-of-file mark of DOS.
  const declared = /^"?sep=(.)"?\n/i.exec(source);
  const body = source.slice(declared ? declared[0].length - 1 : 0);
  const text = body.endsWith('\x1A') ? body.slice(0, -1) : body;
  const separator = declared?.[1] ?? findSeparator(text, extensionOf(file) === '.tsv');

  let rows: Row[];
  try {
    rows = readRows(text, separator);
  } catch (error) {
    const { code, lines } = error as Csv.CsvError;
    if (code !== 'CSV_QUOTE_NOT_CLOSED')
      return fail(Number(lines), `This is not a valid table: ${messageOf(error)}.`, QUOTE_HINT);
    const before = readRows(text, separator, { skip_records_with_error: true });
    return fail((before.at(-1)?.line ?? 0) + 1, 'A quote in this row is never closed.', QUOTE_HINT);
  }

  const [header, ...items] = rows.slice(countTitles(rows));
  const names = header?.cells.map((name) => name.trim().normalize()) ?? [];
  const repeated = names.find((name, column) => name && names.indexOf(name) < column);
  if (repeated)
    fail(header!.line, `Two columns are both named "${repeated}".`, 'Rename one of them.');
  const columns = [...names.entries()].filter(([, name]) => name);

  return items.map(({ cells, line }) => {
    const stray = cells.findIndex((cell, column) => cell && !names[column]);
    if (stray !== -1) {
      fail(
        line,
        `"${cells[stray]}" is in column ${stray + 1}, which the header on line ${header!.line} gives no name.`,
        `Name the column, or put quotes around a value that holds ${JSON.stringify(separator)}.`,
      );
    }
    return Object.fromEntries(columns.map(([column, name]) => [name, cells[column] ?? '']));
  });
}

const QUOTE_HINT = 'End a quoted value with ", and write a " inside it as "".';

/** The rows that hold anything. */
function readRows(text: string, delimiter: string, options?: Csv.Options): Row[] {
  const { parse } = createRequire(import.meta.url)('csv-parse/sync') as typeof Csv;
  const rows: Row[] = [];
  const settings: Csv.Options = {
    delimiter,
    relax_column_count: true,
    relax_quotes: true,
    trim: true,
    on_record(cells, { lines }) {
      if (cells.some(Boolean)) rows.push({ cells, line: lines });
      return null;
    },
    ...options,
  };
  try {
    parse(text, settings);
  } catch (error) {
    // With `trim`, the library refuses a value such as `"Big" Ben`.
    if ((error as Csv.CsvError).code !== 'CSV_NON_TRIMABLE_CHAR_AFTER_CLOSING_QUOTE') throw error;
    return readRows(text, delimiter, { ...options, trim: false });
  }
  return rows;
}

/** The most common number of cells, the greater on a tie, and the share of rows that have it. */
function usualWidth(rows: readonly Row[]): { width: number; share: number } {
  const widths = rows.slice(0, SAMPLE).map(({ cells }) => cells.length);
  const shares = widths.map((width) => ({
    width,
    share: widths.filter((other) => other === width).length / widths.length,
  }));
  return (
    shares.toSorted((a, b) => b.share - a.share || b.width - a.width)[0] ?? { width: 0, share: 0 }
  );
}

/** The separator that splits the most rows alike. A spreadsheet's depends on its language. */
function findSeparator(text: string, isTsv: boolean): string {
  const usual = isTsv ? '\t' : ',';
  const sample = text.slice(0, 2 ** 16);
  if (isTsv && sample.includes('\t')) return usual;
  const candidates = ['\t', ';', ',', '|']
    .filter((separator) => sample.includes(separator))
    .map((separator) => {
      const rows = readRows(sample, separator, { skip_records_with_error: true });
      return { separator, ...usualWidth(rows) };
    })
    // One column of names such as `Smith; J.` is still one column.
    .filter(({ width, share }) => width > 1 && share >= 0.5);
  return (
    candidates.toSorted((a, b) => b.share - a.share || b.width - a.width)[0]?.separator ?? usual
  );
}

/** How many rows stand above the header: those with only a first cell, in a table of more columns. */
function countTitles(rows: readonly Row[]): number {
  const header = rows.findIndex(({ cells }) => cells.slice(1).some(Boolean));
  if (header <= 0) return 0;
  const rest = rows.slice(header, header + SAMPLE);
  const isWide = rest.length > 1 && rest.every(({ cells }) => cells.length > 1);
  return isWide || usualWidth(rest).width > 2 ? header : 0;
}
