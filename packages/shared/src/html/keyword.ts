import { getAttribute } from './attributes.ts';
import type { StartTag } from './tokens.ts';

/** The value of an attribute such as `type` or `as`, in lower case; empty if it is missing. */
export const keyword = (tag: StartTag, name: string): string =>
  getAttribute(tag, name)?.trim().toLowerCase() ?? '';
