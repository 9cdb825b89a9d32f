import type * as Shiki from 'shiki';
import type { Snippet } from './blocks.ts';
import type { Setup } from './options.ts';

/** Gives Shiki's markup for a snippet, or an empty string if it has no such language. */
export type Colour = (snippet: Snippet) => Promise<string>;

/** Its source is also a part of the threads' program, so it may use nothing from outside itself. */
export async function startShiki(
  shiki: typeof Shiki,
  setup: Setup,
  userTransformers: readonly object[],
  engine?: Shiki.RegexEngine,
): Promise<Colour> {
  const themes = setup.themes as Shiki.ThemeRegistration[];
  const grammars = setup.grammars as Shiki.LanguageRegistration[];
  const highlighter = await shiki.createHighlighter({
    themes,
    langs: [],
    warnings: false,
    ...(engine && { engine }),
  });
  const [light, dark] = themes as [Shiki.ThemeRegistration, Shiki.ThemeRegistration?];

  const isBundled = (name: string) => Object.hasOwn(shiki.bundledLanguages, name);
  const loaded = new Map<string, Promise<void>>();
  function load(name: string): Promise<void> | undefined {
    if (loaded.has(name)) return loaded.get(name);
    const isOwn = grammars.some((grammar) => grammar.name === name);
    if (!isOwn && !isBundled(name)) return undefined;
    const embedded = grammars.flatMap((grammar) => grammar.embeddedLangs ?? []).filter(isBundled);
    const wanted = (isOwn ? [...embedded, grammars] : [name]) as Shiki.BundledLanguage[];
    loaded.set(name, highlighter.loadLanguage(...wanted));
    return loaded.get(name);
  }

  const foreground = themes.map((theme) => highlighter.getTheme(theme).fg).join(', ');
  const inherited = `light-dark(${foreground})`.toLowerCase();
  // With two themes, Shiki repeats each colour in variables, and gives bold and italics in those
  // alone. They would need a stylesheet.
  const withoutVariables: Shiki.ShikiTransformer = {
    tokens(lines) {
      for (const token of lines.flat()) {
        const given = token.htmlStyle ?? {};
        const style: Record<string, string> = {};
        for (const [name, value] of Object.entries(given)) {
          if (!name.startsWith('--shiki-')) style[name] = value;
          else if (/^--shiki-light-(?:font|text)-/.test(name)) {
            const isShared = value === given[name.replace('light', 'dark')];
            if (isShared) style[name.slice('--shiki-light-'.length)] = value;
          }
        }
        if (style.color?.toLowerCase() === inherited) delete style.color;
        token.htmlStyle = style;
      }
    },
    pre({ properties }) {
      properties.style = String(properties.style).replace(/;--shiki-[^;]*/g, '');
    },
  };
  const transformers = userTransformers as Shiki.ShikiTransformer[];
  const look = dark
    ? {
        themes: { light, dark },
        defaultColor: 'light-dark()',
        transformers: [withoutVariables, ...transformers],
      }
    : { theme: light, transformers };

  return async ({ code, language, meta }) => {
    const lang = Object.hasOwn(setup.aliases, language) ? setup.aliases[language]! : language;
    if (!shiki.isPlainLang(lang)) {
      const loading = load(lang);
      if (!loading) return '';
      await loading;
      // Markdown, Vue and their like colour an inner language only if that has been loaded.
      for (const inner of shiki.guessEmbeddedLanguages(code, lang)) await load(inner);
    }
    return highlighter.codeToHtml(code, {
      ...look,
      lang,
      meta: { __raw: meta },
      tokenizeMaxLineLength: 2000,
      // Shiki's own half second can pass on a busy machine, and the wrong colours would be cached.
      tokenizeTimeLimit: 10_000,
    });
  };
}
