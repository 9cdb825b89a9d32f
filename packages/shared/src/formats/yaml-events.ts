import type * as Yaml from 'js-yaml';

const MAX_DEPTH = 1000;

/** YAML forbids these outside quotes, but they come with text that is pasted from a word processor. */
// oxlint-disable-next-line no-control-regex
const CONTROL = /[\0-\x08\v\f\x0E-\x1F\x7F-\x84\x86-\x9F\uFFFE\uFFFF]/g;
const INNER_TABS = /\S[ \t]*\t/g;
const CLOSER = /^ *[\]}]/gm;

/**
 * Parses YAML as people write it, which is more than the standard and js-yaml allow. The events hold
 * offsets into `text`, whose lines are those of `written`.
 */
export function readEvents(written: string, yaml: typeof Yaml) {
  const read = (text: string) => {
    // The mask has the same offsets, so values still come from the text itself.
    let mask = text.replace(CONTROL, 'é');
    if (mask.includes('\t')) mask = mask.replace(INNER_TABS, (run) => run.replaceAll('\t', ' '));
    return { text, events: yaml.parseEvents(mask, { maxDepth: MAX_DEPTH }) };
  };
  try {
    return read(written);
  } catch (error) {
    if ((error as Yaml.YAMLException).reason !== 'deficient indentation') throw error;
  }

  // A list may end with its `]` right below its key, as in JSON. So indent each line that starts
  // with one, see which of them lie inside a string, and leave those as they were.
  const trial = read(written.replace(CLOSER, ' $&'));
  const strings = trial.events.filter((event) => event.type === yaml.EVENT_ID.SCALAR);
  let next = 0;
  return read(
    trial.text.replace(CLOSER, (line, start: number) => {
      const at = start + line.length - 1;
      while (next < strings.length && strings[next]!.valueEnd <= at) next++;
      return (strings[next]?.valueStart ?? Infinity) <= at ? line.slice(1) : line;
    }),
  );
}
