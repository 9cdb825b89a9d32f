import {
  applyEdits,
  attributeText,
  findAttribute,
  getAttribute,
  isExternalUrl,
  scan,
  setValue,
  type Edit,
} from '@plainpages/shared';

const SOCIAL_IMAGE = /^(?:og:image(?::url|:secure_url)?|twitter:image)$/i;

/** Link previews ignore a relative image. `pageUrl` is the page's own absolute URL. */
export function absoluteSocialImages(html: string, pageUrl: () => string): string {
  if (!html.includes(':image')) return html;
  const edits: Edit[] = [];
  for (const tag of scan(html)) {
    if (tag.type === 'start' && tag.name === 'body') break;
    if (tag.type !== 'start' || tag.name !== 'meta') continue;
    const content = findAttribute(tag, 'content');
    const url = content ? attributeText(content) : '';
    const isSocial = ['property', 'name'].some((name) =>
      SOCIAL_IMAGE.test(getAttribute(tag, name) ?? ''),
    );
    if (content && isSocial && url !== '' && !isExternalUrl(url))
      edits.push(setValue(content, new URL(url, pageUrl()).href));
  }
  return applyEdits(html, edits);
}
