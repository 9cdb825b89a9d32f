import type { RobotsPolicy } from './options.ts';

/** A group as it is written: its paths are percent-encoded. */
export interface Group {
  agents: string[];
  allow: string[];
  disallow: string[];
  crawlDelay?: number | undefined;
  contentSignal?: string | undefined;
}

const distinct = (values: string | readonly string[], clean: (value: string) => string) =>
  [...new Set([values].flat().map(clean))].filter(Boolean);

export const toGroup = ({
  userAgent = '*',
  allow = [],
  disallow = [],
  crawlDelay,
  contentSignal,
}: RobotsPolicy): Group => ({
  agents: distinct(userAgent, (name) => name.trim()),
  allow: distinct(allow, encodeRule),
  disallow: distinct(disallow, encodeRule),
  crawlDelay,
  contentSignal: typeof contentSignal === 'object' ? signalText(contentSignal) : contentSignal,
});

/** Encodes what a parser would misread, and leaves wildcards and existing escapes as they are. */
const encodeRule = (path: string): string =>
  path.toWellFormed().replace(/[^!-~]|#|%(?![\da-f]{2})/giu, (char) => encodeURIComponent(char));

const signalText = (signals: Record<string, boolean | 'yes' | 'no'>) =>
  Object.entries(signals)
    .map(([use, value]) => {
      const name = use.replace(/(?<=[a-z])[A-Z]/g, '-$&').toLowerCase();
      return `${name}=${value === true || value === 'yes' ? 'yes' : 'no'}`;
    })
    .join(', ');

export function formatGroup({ agents, allow, disallow, crawlDelay, contentSignal }: Group): string {
  const rules = [
    ...disallow.map((path) => `Disallow: ${path}`),
    ...allow.map((path) => `Allow: ${path}`),
  ];
  return [
    ...agents.map((agent) => `User-agent: ${agent}`),
    ...(contentSignal ? [`Content-Signal: ${contentSignal}`] : []),
    // Only a rule ends the list of agents: without one, this group would take the next group's.
    ...(rules.length > 0 ? rules : ['Disallow:']),
    ...(crawlDelay === undefined ? [] : [`Crawl-delay: ${crawlDelay}`]),
  ].join('\n');
}

export interface ParsedRobots {
  groups: Group[];
  sitemaps: string[];
  /** Whether the last group has no rule, so that a group written after it would join it. */
  endsOpen: boolean;
}

/** Reads a robots.txt as RFC 9309 has crawlers read it. */
export function parseRobots(text: string): ParsedRobots {
  const parsed: ParsedRobots = { groups: [], sitemaps: [], endsOpen: false };
  for (const line of text.split(/\r\n?|\n/)) {
    const [, name = '', rest = ''] = /^\s*([\w-]+)\s*:([^#]*)/.exec(line) ?? [];
    const [key, value] = [name.toLowerCase(), rest.trim()];
    if (key === 'sitemap') parsed.sitemaps.push(value);
    else if (key === 'user-agent') {
      if (!parsed.endsOpen) parsed.groups.push({ agents: [], allow: [], disallow: [] });
      parsed.groups.at(-1)!.agents.push(value);
      parsed.endsOpen = true;
    } else if (key === 'allow' || key === 'disallow') {
      if (value) parsed.groups.at(-1)?.[key].push(encodeRule(value));
      parsed.endsOpen = false;
    }
  }
  return parsed;
}
