import { PlainPagesError } from '@plainpages/shared';
import { aiTrainingGroups } from './ai-crawlers.ts';
import { formatGroup, parseRobots, toGroup, type Group } from './groups.ts';
import type { RobotsPolicy } from './options.ts';

/** RFC 9309 lets a crawler stop reading here. */
const MAX_BYTES = 500 * 1024;

export interface Contents {
  policies: readonly RobotsPolicy[];
  /** The text to start from if there is no policy. */
  handWritten: string | undefined;
  blockAiTraining: boolean;
  sitemaps: readonly string[];
  footer: string | undefined;
}

/** The text of robots.txt, and the groups that a crawler will find in it. */
export function composeRobots(contents: Contents): { text: string; groups: Group[] } {
  const start = startingText(contents);
  const { groups, sitemaps, endsOpen } = parseRobots(start);
  const blocked = contents.blockAiTraining ? aiTrainingGroups(groups) : [];
  const listed = new Set(sitemaps.map(normalizeUrl));
  const missing = [...new Set(contents.sitemaps.map(normalizeUrl))].filter(
    (url) => !listed.has(url),
  );
  const sections = [
    ...(endsOpen && blocked.length > 0 ? ['Disallow:'] : []),
    ...blocked.map(formatGroup),
    missing.map((url) => `Sitemap: ${url}`).join('\n'),
    comment(contents.footer ?? ''),
  ];
  const text = append(start, sections.filter(Boolean));
  const bytes = Buffer.byteLength(text);
  if (bytes > MAX_BYTES) {
    throw new PlainPagesError({
      code: 'robots-too-large',
      message: `robots.txt would have ${Math.ceil(bytes / 1024)} KiB, and crawlers may ignore what comes after 500 KiB.`,
      hint: 'Replace rules for single pages with one for their folder, or with a "*" pattern.',
    });
  }
  return { text, groups: [...groups, ...blocked] };
}

function startingText({ policies, handWritten }: Contents): string {
  if (policies.length === 0) return handWritten ?? 'User-agent: *\nAllow: /\n';
  return `${policies.map((policy) => formatGroup(toGroup(policy))).join('\n\n')}\n`;
}

const normalizeUrl = (url: string) => URL.parse(url)?.href ?? url;

const comment = (text: string) =>
  text.trim() &&
  text
    .trimEnd()
    .split(/\r\n|[\n\r\u0085\u2028\u2029]/)
    .map((line) => (line.startsWith('#') ? line : `# ${line}`.trimEnd()))
    .join('\n');

/** Adds sections after a blank line each, with the line ends that the text already has. */
function append(text: string, sections: readonly string[]): string {
  if (sections.length === 0) return text;
  const added = `${/[\r\n]$/.test(text) ? '' : '\n'}\n${sections.join('\n\n')}\n`;
  return text + added.replaceAll('\n', /\r\n?|\n/.exec(text)?.[0] ?? '\n');
}
