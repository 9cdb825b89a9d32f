import { rejoinBraces, type Place } from '@plainpages/shared';
import type { Template } from './engine.ts';

/**
 * Finds where an offset into an engine's output was written. Engines keep no maps, but they leave
 * tags and expressions as they are: so look for the text itself, and count its occurrences.
 */
export function locateInTemplates(
  output: string,
  at: number,
  templates: readonly Template[],
): Place {
  const [html, offset] = [rejoinBraces(output), rejoinBraces(output.slice(0, at)).length];
  const line = html.slice(offset, offset + 60).split('\n', 1)[0]!;
  for (let length = line.length; length > 1; length--) {
    const snippet = line.slice(0, length);
    for (const { file, text, bodyStart } of templates) {
      const places = occurrences(text, snippet, bodyStart, text.length);
      const earlier = occurrences(html, snippet, 0, offset).length;
      if (places.length > 0)
        return { file, source: text, offset: places[earlier] ?? places.at(-1)! };
    }
  }
  const { file, text, bodyStart } = templates[0]!;
  return { file, source: text, offset: bodyStart };
}

function occurrences(text: string, snippet: string, from: number, to: number): number[] {
  const places = [];
  for (
    let at = text.indexOf(snippet, from);
    at !== -1 && at < to;
    at = text.indexOf(snippet, at + 1)
  )
    places.push(at);
  return places;
}
