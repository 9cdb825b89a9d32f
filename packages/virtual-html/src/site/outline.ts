import { appendAttributes, applyEdits, findAttribute, OWN_HEADING_MARK } from '@plainpages/shared';
import type { Data } from '../options.ts';
import { describeHeading, fillPaths, findHeadings } from './headings.ts';
import type { Heading } from './page-info.ts';
import { firstH1, givenTitle, headingText } from './title.ts';

/** What can repeat a heading, drop it, or change what a name in it means. */
const DIRECTIVE = /\s:(?:if|else|for)\b|<script\s[^>]*\bbuild\b/i;

/**
 * A page's own `title` and `headings`. A template may read them before the body has printed its
 * headings. It then gets a guess from the source, and `withOutline` renders the page again.
 */
export class Outline {
  hasGuessed = false;
  #body: string | undefined;
  #isTemplate = true;
  #printed: Heading[] | undefined;
  #isProbing = false;

  /** Takes the body that the page's engine gave, and returns it for the layout. */
  take(body: string, isTemplate: boolean): string {
    this.#body = body;
    this.#isTemplate = isTemplate;
    if (!this.#isProbing) return body;
    const marks = Array.from(findHeadings(body), ({ tag }) =>
      appendAttributes(tag, OWN_HEADING_MARK),
    );
    return applyEdits(body, marks);
  }

  /** `source` gives the page's template, for as long as its engine has not run. */
  title(data: Data, source: () => string): string | undefined {
    const given = givenTitle(data);
    if (given !== undefined) return given;
    if (this.#printed) return this.#printed.find(({ depth }) => depth === 1)?.text || undefined;
    const body = this.#body ?? source();
    const heading = firstH1(body);
    if (!this.#isTemplate) return (heading && describeHeading(heading).text) || undefined;
    const text = headingText(heading, data);
    this.hasGuessed ||=
      this.#body === undefined ||
      (heading !== undefined && (!text || DIRECTIVE.test(body.slice(0, heading.tag.end))));
    return text;
  }

  headings(data: Data, source: () => string): Heading[] {
    if (this.#printed) return this.#printed.slice();
    const body = this.#body ?? source();
    const found = [...findHeadings(body)];
    if (!this.#isTemplate) return found.map(describeHeading);
    this.hasGuessed ||=
      this.#body === undefined ||
      (found.length > 0 && DIRECTIVE.test(body)) ||
      found.some(({ tag, inner }) => (body.slice(tag.start, tag.end) + inner).includes('{{'));
    return found.map(({ tag, inner }) => describeHeading({ tag, inner: fillPaths(inner, data) }));
  }

  /** Learns the headings from a render in which the body's own are marked. */
  async probe(render: () => Promise<string>): Promise<void> {
    this.#isProbing = true;
    const own = [...findHeadings(await render())].filter(({ tag }) =>
      findAttribute(tag, OWN_HEADING_MARK),
    );
    this.#isProbing = false;
    this.#printed = own.map(describeHeading);
  }
}

/** Renders a page once; or, if it read a guess, again to learn its headings and a last time with them. */
export async function withOutline<Result extends { text: string }>(
  render: (outline: Outline) => Promise<Result>,
): Promise<Result> {
  const outline = new Outline();
  const first = await render(outline);
  if (!outline.hasGuessed) return first;
  await outline.probe(async () => (await render(outline)).text);
  return render(outline);
}
