export const MODES = ['auto', 'always', 'never', 'ignore'] as const;
export type Mode = (typeof MODES)[number];

export const HOSTS = [
  'github-pages',
  'netlify',
  'vercel',
  'cloudflare-pages',
  'cloudflare-workers',
  'render',
  'azure',
  'nginx',
  'apache',
] as const;
export type Host = (typeof HOSTS)[number];

/** The hosts that have a `cleanUrls` setting, and its default there. */
export const CLEAN_URLS: Partial<Record<Host, boolean>> = { netlify: true, vercel: false };

/** The table's columns: the URLs of a site of file.html, folder/index.html, both.html and both/index.html. */
export const SAMPLE_URLS = [
  '/file',
  '/file/',
  '/file.html',
  '/folder',
  '/folder/',
  '/folder/index.html',
  '/both',
  '/both/',
  '/both.html',
  '/both/index.html',
] as const;
export type SampleUrl = (typeof SAMPLE_URLS)[number];

/** A status, the target of a redirect, or `null` where the source contradicts itself. */
export type Cell = 200 | 404 | SampleUrl | null;

/** How a host answers with these settings. A setting that is left out has the host's default. */
export interface Row {
  host?: Host;
  mode?: Mode;
  cleanUrls?: boolean;
  /** The status of its redirects. */
  status: 301 | 307 | 308;
  answers: readonly Cell[];
}

/**
 * The rows with no host are our own modes. The hosted services are from Sébastien Lorber's
 * trailing-slash-guide (MIT licence, November 2024), Cloudflare Workers from its asset handler and
 * that handler's tests, and nginx 1.22 and Apache 2.4 from runs with their default settings.
 */
// prettier-ignore
export const TABLE: readonly Row[] = [
  { status: 308,
    answers: [200, '/file', 200, '/folder/', 200, 200, 200, 200, 200, 200] },
  { mode: 'always', status: 308,
    answers: ['/file/', 200, 200, '/folder/', 200, 200, '/both/', 200, 200, 200] },
  { mode: 'never', status: 308,
    answers: [200, '/file', 200, 200, '/folder', 200, 200, '/both', 200, 200] },
  { mode: 'ignore', status: 308,
    answers: [200, 200, 200, 200, 200, 200, 200, 200, 200, 200] },
  { host: 'github-pages', status: 301,
    answers: [200, 404, 200, '/folder/', 200, 200, 200, 200, 200, 200] },
  { host: 'netlify', status: 301,
    answers: [200, '/file', 200, '/folder/', 200, 200, 200, '/both', 200, 200] },
  { host: 'netlify', cleanUrls: false, status: 301,
    answers: [200, 200, 200, 200, 200, 200, 200, 200, 200, 200] },
  { host: 'vercel', status: 308,
    answers: [404, 404, 200, 200, 200, 200, 200, 200, 200, 200] },
  { host: 'vercel', mode: 'never', status: 308,
    answers: [404, 404, 200, 200, '/folder', 200, 200, '/both', 200, 200] },
  { host: 'vercel', mode: 'always', status: 308,
    answers: [404, 404, 200, '/folder/', 200, 200, '/both/', 200, 200, 200] },
  { host: 'vercel', cleanUrls: true, status: 308,
    answers: [200, 200, '/file', 200, 200, '/folder', 200, 200, '/both', '/both'] },
  { host: 'vercel', cleanUrls: true, mode: 'never', status: 308,
    answers: [200, '/file', '/file', 200, '/folder', '/folder', 200, '/both', '/both', '/both'] },
  { host: 'vercel', cleanUrls: true, mode: 'always', status: 308,
    answers: ['/file/', 200, '/file/', '/folder/', 200, '/folder/', '/both/', 200, '/both/', '/both/'] },
  { host: 'cloudflare-pages', status: 308,
    answers: [200, '/file', '/file', '/folder/', 200, '/folder/', 200, 200, '/both', '/both/'] },
  { host: 'cloudflare-workers', status: 307,
    answers: [200, '/file', '/file', '/folder/', 200, '/folder/', 200, 200, '/both', '/both/'] },
  { host: 'cloudflare-workers', mode: 'always', status: 307,
    answers: ['/file/', 200, '/file/', '/folder/', 200, '/folder/', '/both/', 200, 200, '/both/'] },
  { host: 'cloudflare-workers', mode: 'never', status: 307,
    answers: [200, '/file', '/file', 200, '/folder', '/folder', 200, '/both', '/both', 200] },
  { host: 'render', status: 301,
    answers: [200, 200, 200, 200, 200, 200, 200, 200, 200, 200] },
  { host: 'azure', status: 301,
    answers: [200, null, 200, 200, 200, 200, 200, 200, 200, 200] },
  { host: 'nginx', status: 301,
    answers: [404, 404, 200, '/folder/', 200, 200, '/both/', 200, 200, 200] },
  { host: 'apache', status: 301,
    answers: [404, 404, 200, '/folder/', 200, 200, '/both/', 200, 200, 200] },
];

export const cellOf = (row: Row, url: SampleUrl): Cell => row.answers[SAMPLE_URLS.indexOf(url)]!;

/** The row for these settings. For a mode that the host has no setting for, it is the default row. */
export function findRow({ host, mode, cleanUrls }: Pick<Row, 'host' | 'mode' | 'cleanUrls'>): Row {
  const usual = host && CLEAN_URLS[host];
  const rows = TABLE.filter(
    (row) => row.host === host && (row.cleanUrls ?? usual) === (cleanUrls ?? usual),
  );
  return rows.find((row) => row.mode === mode) ?? rows.find((row) => !row.mode)!;
}

/** Whether the row serves some kind of page in the form that the mode asks for. */
export function allowsMode(row: Row, mode: Mode): boolean {
  const serves = (url: SampleUrl) => cellOf(row, url) === 200;
  if (mode === 'never') return serves('/file') || serves('/folder');
  if (mode === 'always') return serves('/file/') || serves('/folder/');
  return mode === 'auto' || (serves('/folder') && serves('/folder/'));
}
