import { attributeText } from '@plainpages/shared';
import type { Expression } from '@plainpages/vite-plugin-html-components/internal';

// In vite-plugin-html-components and graspr a prop is a piece of HTML, as its caller wrote it.
// It is read from `props`, so that it can have any name: `data-id`, `class`, `page`.

export type Props = Record<string, unknown>;

/** An expression that reads these props and nothing else. */
export const readingProps = (names: string[], run: (props: Props) => unknown): Expression => ({
  names: ['props'],
  optional: [],
  props: names,
  run: (props) => run((props ?? {}) as Props),
});

export const ownValue = (values: Props, name: string): unknown =>
  Object.hasOwn(values, name) ? values[name] : undefined;

/** The text that an attribute's written value stands for. */
export const decode = (value: string): string =>
  attributeText({ name: '', value, start: 0, end: 0, valueStart: 0, quote: '"' });
