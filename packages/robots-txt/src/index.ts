import type { Plugin } from 'vite';
import { buildsPages } from '@plainpages/shared';

export interface RobotsTxtOptions {
  sitemap?: { site: string } | undefined;
}

export function robotsTxt(_options: RobotsTxtOptions = {}): Plugin[] {
  return [
    {
      name: 'plainpages:robots-txt:emit',
      generateBundle() {
        if (!buildsPages(this.environment)) return;
        this.emitFile({
          type: 'asset',
          fileName: 'robots.txt',
          source: 'User-agent: *\nAllow: /\n',
        });
      },
    },
  ];
}

export default robotsTxt;
