import type { Group } from './groups.ts';

/**
 * The names under which content is collected to train models. Crawlers for search, and those that
 * fetch a page for a user (OAI-SearchBot, Claude-User, Applebot), do not belong here.
 */
const AI_TRAINING_CRAWLERS = [
  'AI2Bot',
  'Ai2Bot-Dolma',
  'anthropic-ai',
  'Applebot-Extended',
  'Bytespider',
  'CCBot',
  'ClaudeBot',
  'cohere-training-data-crawler',
  'Google-Extended',
  'GPTBot',
  'meta-externalagent',
  'PanguBot',
  'Webzio-Extended',
];

/** The group that refuses them. A crawler that already has a group keeps the rules written for it. */
export function aiTrainingGroups(existing: readonly Group[]): Group[] {
  const named = new Set(existing.flatMap(({ agents }) => agents.map((name) => name.toLowerCase())));
  const agents = AI_TRAINING_CRAWLERS.filter((name) => !named.has(name.toLowerCase()));
  return agents.length > 0 ? [{ agents, allow: [], disallow: ['/'] }] : [];
}
