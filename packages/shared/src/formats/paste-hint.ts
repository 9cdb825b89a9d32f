/** The next step, if a mistake on this line of a data file came with pasting it. */
export function pasteHint(source: string, offset: number): string | undefined {
  const line = source.slice(source.lastIndexOf('\n', offset - 1) + 1).split('\n', 1)[0]!;
  if (line.startsWith('```')) return 'Remove the ``` lines around the data.';
  return source.slice(Math.max(0, offset - 200), offset + line.length).includes('\u00A0')
    ? 'There is a no-break space on or above this line. Type a plain space in its place.'
    : undefined;
}
