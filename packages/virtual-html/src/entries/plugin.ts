import { basename } from 'node:path';
import { checkOptions, inputOf, is, isFile, resolvePath, withoutBase } from '@plainpages/shared';
import {
  isFileLoadingAllowed,
  send,
  type Connect,
  type DevEnvironment,
  type Plugin,
  type ResolvedConfig,
} from 'vite';
import { staysInside, withoutExtension } from '../site/routes.ts';
import { asFile, asScript, asStylesheet, type Content } from './content.ts';

export interface VirtualEntriesOptions {
  /** Folders whose files are served at their path inside the folder. */
  exposedFolders?: string[];
}

/** Dev only: serves each entry of the build at its name, for a back end that links to it so. */
export function virtualEntries(options: VirtualEntriesOptions = {}): Plugin {
  checkOptions('virtualEntries', options, { exposedFolders: is.listOf(is.string) });
  return {
    name: 'plainpages:virtual-html:virtual-entries',
    apply: 'serve',
    configureServer({ config, environments: { client }, middlewares }) {
      const entries = entriesOf(config);
      const folders = (options.exposedFolders ?? []).map((folder) =>
        resolvePath(config.root, folder),
      );
      middlewares.use((request, response, next) => {
        const name = requestedName(request, config.base);
        if (name === undefined) return next();
        const answer = async () => {
          const content =
            (await entryContent(client, entries, name)) ??
            (await exposedContent(client, folders, name));
          if (content)
            send(request, response, content.body, content.type, { headers: config.server.headers });
          else next();
        };
        answer().catch(next);
      });
    },
  };
}

function requestedName(
  { method, url = '/' }: Connect.IncomingMessage,
  base: string,
): string | undefined {
  const isRead =
    (method === 'GET' || method === 'HEAD') && !/[?&](?:import|raw|url|inline)\b/.test(url);
  return isRead ? withoutBase(url, base)?.slice(1) : undefined;
}

/** Each entry's module id by its name. A list of inputs is named as the bundler names it. */
function entriesOf(config: ResolvedConfig): Map<string, string> {
  const input = inputOf(config) ?? {};
  const named =
    typeof input === 'string' || Array.isArray(input)
      ? [input].flat().map((id) => [withoutExtension(basename(id)), id] as const)
      : Object.entries(input);
  const idOf = (id: string) =>
    isFile(resolvePath(config.root, id)) ? resolvePath(config.root, id) : id;
  return new Map(
    named.filter(([, id]) => !id.endsWith('.html')).map(([name, id]) => [name, idOf(id)]),
  );
}

async function entryContent(
  environment: DevEnvironment,
  entries: Map<string, string>,
  name: string,
): Promise<Content | undefined> {
  const exact = entries.get(name);
  if (exact) return (await asStylesheet(environment, exact)) ?? asScript(environment, exact);
  const id = entries.get(withoutExtension(name));
  if (id && name.endsWith('.js')) return asScript(environment, id);
  return id && name.endsWith('.css') ? asStylesheet(environment, id) : undefined;
}

function exposedContent(environment: DevEnvironment, folders: readonly string[], name: string) {
  const file = staysInside(name)
    ? folders.map((folder) => `${folder}/${name}`).find(isFile)
    : undefined;
  return file && isFileLoadingAllowed(environment.config, file)
    ? asFile(environment, file)
    : undefined;
}
