import { checkOptions, is, isRecord, type Rules } from '@plainpages/shared';

// Shiki is optional, so these types cannot name its own.

/** The name of one of Shiki's themes, or a theme as an object. */
type Theme = string | object;

/** A TextMate grammar, or a list of them such as `shiki/langs/NAME.mjs` exports. */
type Grammars = { name: string } | readonly { name: string }[];

type LanguagesByName = Record<string, string | Grammars>;

export interface HighlightOptions {
  /**
   * A Shiki theme, or two, of which the page's `color-scheme` chooses one.
   * @default { light: 'github-light', dark: 'github-dark' }
   */
  theme?: Theme | { light: Theme; dark: Theme };
  /** More grammars, and aliases such as `{ conf: 'ini' }`. */
  languages?: LanguagesByName | readonly (Grammars | LanguagesByName)[];
  /** Shiki's transformers. They get the rest of a fence's first line as `meta`. */
  transformers?: readonly object[];
}

/** The options that can be sent to another thread. */
export interface Setup {
  /** One, or the light and the dark one. */
  themes: Theme[];
  grammars: object[];
  /** By lower-case name. */
  aliases: Record<string, string>;
}

export interface ResolvedOptions {
  setup: Setup;
  transformers: readonly object[];
}

const isGrammar = (value: unknown): value is { name: string; aliases?: string[] } =>
  isRecord(value) && typeof value.name === 'string' && typeof value.scopeName === 'string';

const isPair = (value: unknown): value is { light: Theme; dark: Theme } =>
  isRecord(value) && ('light' in value || 'dark' in value);

const theme = is.anyOf(is.string, is.object);
const grammar = is.rule('a grammar with a name and a scopeName', isGrammar);
const byName = is.mapOf(is.anyOf(is.string, grammar, is.listOf(grammar)));

const RULES: Rules<HighlightOptions> = {
  theme: is.anyOf(
    { ...is.shape({ light: theme, dark: theme }, ['light', 'dark']), accepts: isPair },
    theme,
  ),
  languages: is.anyOf(byName, is.listOf(is.anyOf(grammar, is.listOf(grammar), byName))),
  transformers: is.listOf(is.object),
};

export function resolveOptions(options: HighlightOptions): ResolvedOptions {
  checkOptions('highlight', options, RULES);
  const { theme = { light: 'github-light', dark: 'github-dark' }, transformers = [] } = options;
  const themes = isPair(theme) ? [theme.light, theme.dark] : [theme];
  const setup: Setup = { themes, grammars: [], aliases: {} };

  /** Returns the name of the last grammar, since a list has those that it embeds first. */
  function add(entry: unknown): string | undefined {
    if (Array.isArray(entry)) return entry.map(add).at(-1);
    if (isGrammar(entry)) {
      setup.grammars.push(entry);
      for (const name of [entry.name, ...(entry.aliases ?? [])])
        setup.aliases[name.toLowerCase()] = entry.name;
      return entry.name;
    }
    for (const [name, value] of Object.entries(entry ?? {}))
      setup.aliases[name.toLowerCase()] = typeof value === 'string' ? value : (add(value) ?? name);
    return undefined;
  }
  add(options.languages);
  return { setup, transformers };
}
