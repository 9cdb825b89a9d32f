import type { IndexHtmlTransformContext } from 'vite';
import { appendAttributes, findAttribute, getAttribute } from '../html/attributes.ts';
import { applyEdits, type Edit } from '../html/edit.ts';
import { isModuleScript } from '../html/head.ts';
import { scan } from '../html/scan.ts';
import type { StartTag } from '../html/tokens.ts';
import { envReplacer } from '../pipeline/mark-env.ts';
import { enclosures, isMarkedEnclosed } from '../pipeline/mark-links.ts';
import { DEFER_MARK, SCRIPT_MARK, placeMark } from '../pipeline/marks.ts';
import type { Bundler } from '../pipeline/record.ts';
import type { Pipeline } from '../pipeline/state.ts';
import { isSingleFile } from '../vite/settings.ts';
import { isPlainLink, sheetOf } from './hold-links.ts';
import { isBundledScript, keptAttributes } from './hold-scripts.ts';
import type { HeldLink, HeldTags } from './ledger.ts';
import { emitSheet, noteRun } from './sheets.ts';

/** A classic script that runs in turn with the module scripts. */
export const isDeferredScript = (tag: StartTag): boolean =>
  tag.name === 'script' &&
  !isModuleScript(tag) &&
  Boolean(findAttribute(tag, 'defer') && findAttribute(tag, 'src'));

/** Just before Vite reads an entry: marks the place of each tag that it would move. */
export async function holdTags(
  html: string,
  { path, filename }: IndexHtmlTransformContext,
  bundler: Bundler,
  { config, ledgers }: Pipeline,
): Promise<string> {
  // Vite does this only after the last hook.
  const replaceEnv = envReplacer(config);
  const urlIn = (tag: StartTag, name: string) => replaceEnv(getAttribute(tag, name) ?? '');
  const ledger = ledgers.open(bundler);
  const hasRoom = !isSingleFile(bundler.environment.config.build.rollupOptions);
  const held: HeldTags = { tags: [], hasOtherScripts: false };
  const edits: Edit[] = [];
  let lastLink: (HeldLink & { end: number }) | undefined;
  let open = 0;
  let sinceBundled: 'nothing' | 'other' | undefined;
  const noteOther = () => {
    held.hasOtherScripts = true;
    sinceBundled &&= 'other';
  };

  async function holdLink(tag: StartTag) {
    const sheet = await sheetOf(tag, urlIn(tag, 'href'), filename, bundler, config, ledger);
    if (!sheet) return;
    emitSheet(sheet, bundler, ledger);
    const { start, end } = tag;
    const isPlain = isPlainLink(tag);
    const joins =
      isPlain &&
      lastLink?.isPlain &&
      !lastLink.run.includes(sheet.id) &&
      html.slice(lastLink.end, start).trim() === '';
    const run = joins ? lastLink!.run : [];
    run.push(sheet.id);
    lastLink = {
      type: 'link',
      tag: replaceEnv(html.slice(start, end)),
      sheet: sheet.id,
      run,
      isPlain,
      end,
    };
    edits.push({ start, end, text: placeMark(held.tags.push(lastLink) - 1) });
  }

  function holdScript(tag: StartTag) {
    if (!isBundledScript(tag, urlIn(tag, 'src'), config)) {
      noteOther();
      edits.push(appendAttributes(tag, SCRIPT_MARK));
    } else if (tag.elementEnd && tag.textEnd !== html.length) {
      const isEnclosed = open > 0 || isMarkedEnclosed(tag);
      const index = held.tags.push({
        type: 'script',
        indent: /\n[ \t]*$/.exec(html.slice(Math.max(0, tag.start - 200), tag.start))?.[0] ?? '',
        kept: replaceEnv(keptAttributes(html, tag)),
        isAsync: findAttribute(tag, 'async') !== undefined,
        isEnclosed,
        followsOther: sinceBundled === 'other',
      });
      // In a shadow root it does run with the page.
      if (isEnclosed) noteOther();
      else sinceBundled = 'nothing';
      edits.push({ start: tag.elementEnd, end: tag.elementEnd, text: placeMark(index - 1) });
    }
  }

  for (const token of scan(html)) {
    if (token.type === 'comment' && html.startsWith(DEFER_MARK, token.start)) noteOther();
    if (token.type === 'start' || token.type === 'end') open = enclosures(open, token);
    if (token.type !== 'start' || token.foreign) continue;
    if (token.name === 'link' && hasRoom) await holdLink(token);
    else if (isModuleScript(token)) holdScript(token);
    else if (isDeferredScript(token)) noteOther();
  }
  if (held.tags.length === 0) return html;
  for (const tag of held.tags) if (tag.type === 'link') noteRun(tag.run, ledger);
  ledger.held.set(path, held);
  return applyEdits(html, edits);
}
