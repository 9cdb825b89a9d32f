import type { Group } from './groups.ts';

const groupsOf = (groups: readonly Group[], agent: string) =>
  groups.filter(({ agents }) => agents.some((name) => name.toLowerCase() === agent.toLowerCase()));

/** Tests encoded paths against the groups that name an agent: the longest rule wins, and Allow a tie. */
export function accessFor(groups: readonly Group[], agent: string): (path: string) => boolean {
  const rules = groupsOf(groups, agent)
    .flatMap(({ allow, disallow }) => [
      ...allow.map((rule) => ({ rule: normalize(rule), allows: true })),
      ...disallow.map((rule) => ({ rule: normalize(rule), allows: false })),
    ])
    .toSorted((a, b) => b.rule.length - a.rule.length || Number(b.allows) - Number(a.allows))
    .map(({ rule, allows }) => ({ matches: ruleMatcher(rule), allows }));
  return (path) => {
    const normalized = normalize(path.replaceAll('*', '%2A').replaceAll('$', '%24'));
    return rules.find(({ matches }) => matches(normalized))?.allows ?? true;
  };
}

/** Spells each character one way. Those with a meaning in a rule or a URL stay encoded. */
const normalize = (path: string) =>
  path.replace(/%[\da-f]{2}/gi, (escape) => {
    const char = String.fromCharCode(Number.parseInt(escape.slice(1), 16));
    return /[^!-~]|[*$%/?#]/.test(char) ? escape.toUpperCase() : char;
  });

/** A regular expression would take exponential time over a rule with many wildcards. */
function ruleMatcher(rule: string): (path: string) => boolean {
  const isAnchored = rule.endsWith('$');
  const [first = '', ...rest] = (isAnchored ? rule.slice(0, -1) : rule)
    .replaceAll('$', '%24')
    .split('*');
  return (path) => {
    if (!path.startsWith(first)) return false;
    let at = first.length;
    for (const part of rest) {
      const found = path.indexOf(part, at);
      if (found === -1) return false;
      at = found + part.length;
    }
    return !isAnchored || (rest.length > 0 ? path.endsWith(rest.at(-1)!) : at === path.length);
  };
}

/** The shortest path that a rule stands for. */
const samplePath = (rule: string) =>
  rule
    .replace(/^\*\/?/, '/')
    .replace(/\$$/, '')
    .replaceAll('*', 'x');

/**
 * For each named agent, the rules of `*` that its own group leaves open. Allowing the very same
 * path is taken as meant.
 */
export function openedPaths(groups: readonly Group[]): { agent: string; paths: string[] }[] {
  const anyoneMay = accessFor(groups, '*');
  const closed = groupsOf(groups, '*')
    .flatMap(({ disallow }) => disallow)
    .filter((rule) => !anyoneMay(samplePath(rule)));
  return [...new Set(groups.flatMap(({ agents }) => agents))]
    .map((agent) => {
      const may = accessFor(groups, agent);
      const meant = new Set(groupsOf(groups, agent).flatMap(({ allow }) => allow));
      return { agent, paths: closed.filter((rule) => may(samplePath(rule)) && !meant.has(rule)) };
    })
    .filter(({ paths }) => paths.length > 0);
}
