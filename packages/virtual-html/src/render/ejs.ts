import { resolve } from 'node:path';
import {
  didYouMean,
  escapeHtml,
  isFile,
  isPlainPagesError,
  messageOf,
  placeAt,
  PlainPagesError,
  position,
  slash,
  type Place,
} from '@plainpages/shared';
import type Ejs from 'ejs';
import type { Data } from '../options.ts';
import { extensionOf } from '../site/routes.ts';
import { bodyOf, type Engine, type Template } from './engine.ts';
import { watchLength } from './page-length.ts';

const MAX_NESTING = 100;

/** Takes the place of the function that EJS prints with. */
const WATCH_LENGTH =
  '<% { const watch = __watch; __append = (text) => { __output = watch(__output + (text ?? "")) } } %>';

type Run = Ejs.TemplateFunction | Ejs.AsyncTemplateFunction;

/** Makes the engine. It compiles each distinct template once. */
export function createEjsEngine(): Engine {
  const compiled = new Map<string, { body: string; shield: unknown; run: Run }>();
  return async (top, topData, context) => {
    const { default: ejs } = await import('ejs');
    const { shield } = context;

    const compile = (template: Template) => {
      const body = bodyOf(template);
      const known = compiled.get(template.file);
      if (known?.body === body && known.shield === shield) return known.run;
      // EJS would copy the data, and so load all of it. Given as it is, only what is read loads.
      const options = {
        unsafePrototypeLocals: true,
        escape: (value: unknown) => shield(escapeHtml(String(value ?? ''))),
      };
      let run: Run;
      try {
        run = ejs.compile(WATCH_LENGTH + body, options);
      } catch (error) {
        // Only a template that awaits is asynchronous, so that `include` of any other gives text.
        if (!/\bawait\b/.test(body)) throw error;
        run = ejs.compile(WATCH_LENGTH + body, { ...options, async: true });
      }
      compiled.set(template.file, { body, shield, run });
      return run;
    };

    const render = (template: Template, data: Data, depth: number): string | Promise<string> => {
      const include = (path: string, more: Data = {}) => {
        if (depth === MAX_NESTING) throw new Error(`Includes nest more than ${MAX_NESTING} deep`);
        const named = slash(
          path.startsWith('/') ? context.includesDir + path : resolve(template.file, '..', path),
        );
        const file = extensionOf(named) ? named : `${named}.ejs`;
        if (!isFile(file)) throw new Error(`There is no file "${path}" to include`);
        const html = render(context.include(file), extend(data, more), depth + 1);
        const rebase = (text: string) => context.rebase(text, file);
        return typeof html === 'string' ? rebase(html) : html.then(rebase);
      };
      const fail = (error: unknown): never => {
        throw locate(error, template, data);
      };
      try {
        const output = compile(template)(extend(data, { include, __watch: watchLength() }));
        return typeof output === 'string' ? output : output.catch(fail);
      } catch (error) {
        return fail(error);
      }
    };
    return render(top, topData, 0);
  };
}

/** Adds variables without reading the ones that are there. */
const extend = (data: Data, more: Data): Data =>
  Object.create(null, {
    ...Object.getOwnPropertyDescriptors(data),
    ...Object.getOwnPropertyDescriptors(more),
  });

/** EJS puts a line number and its own code frame before the message of a run-time error. */
function locate(error: unknown, template: Template, data: Data): PlainPagesError {
  const { file, text, bodyStart } = template;
  const [, line, cause] = /^ejs:(\d+)\n[^]*?\n\n([^]*)$/.exec(messageOf(error)) ?? [];
  const firstLine = position({ file, source: text, offset: bodyStart }).line;
  const at = line ? placeAt(file, text, firstLine + Number(line) - 1) : firstBrokenTag(template);
  if (isPlainPagesError(error)) {
    return new PlainPagesError({
      ...error.problem,
      chain: [...(error.problem.chain ?? []), at].slice(0, 10),
    });
  }
  // That frame is printed as the error's cause, and would show `WATCH_LENGTH`.
  if (cause !== undefined && error instanceof Error) error.message = cause;
  const message = (cause ?? messageOf(error)).replace(/ while compiling ejs[^]*/, '');
  const unknown = /^(\w+) is not defined/.exec(message)?.[1];
  const hint =
    unknown &&
    (didYouMean(unknown, Object.keys(data)) ??
      `Pass it as data, or write locals.${unknown} if it may be missing.`);
  return new PlainPagesError({
    code: 'ejs-failed',
    message: `${message.replace(/\.$/, '')}.`,
    hint,
    at,
    cause: error,
  });
}

/** A syntax error has no line. This finds an unclosed tag or a broken output tag, else the first tag. */
function firstBrokenTag({ file, text, bodyStart }: Template): Place {
  const tags = [...text.slice(bodyStart).matchAll(/<%(?!%)([=-]?)([^]*?)(?:[-_]?%>|(?=<%|$)())/g)];
  const broken = tags.find(
    ([, prints, code, unclosed]) => unclosed !== undefined || (prints && !parses(code!)),
  );
  return { file, source: text, offset: bodyStart + ((broken ?? tags[0])?.index ?? 0) };
}

function parses(expression: string): boolean {
  try {
    return Boolean(new Function(`return async () => (${expression.replace(/;\s*$/, '')}\n)`));
  } catch {
    return false;
  }
}
