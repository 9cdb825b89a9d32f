import type { Repeat, Round } from '../tree.ts';
import { evaluateAll } from './attributes.ts';
import type { Context, Frame } from './context.ts';
import { Output } from './output.ts';

export function renderRound(node: Round, { scope, output }: Frame, context: Context): void {
  const attributes = evaluateAll(node.attributes, scope, context);
  const content = new Output();
  output.rounds!.push({ attributes, content });
  context.push(node.nodes, scope, content);
}

/** Each round sees the instance as if that round were all that it had been given for the slot. */
export function renderRepeat(
  { slot, nodes }: Repeat,
  { scope, output }: Frame,
  context: Context,
): void {
  const { fills, passed } = scope.instance;
  const rounds = fills?.get(slot)?.rounds;
  if (!rounds) return context.push(nodes, scope, output);
  for (const { attributes, content } of rounds.toReversed()) {
    const instance = {
      ...scope.instance,
      fills: new Map(fills).set(slot, content),
      passed: new Map(passed).set(slot, [...(passed?.get(slot) ?? []), ...attributes]),
    };
    context.push(nodes, { ...scope, instance }, output);
  }
}
