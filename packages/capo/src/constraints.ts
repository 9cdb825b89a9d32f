import type { Mode } from './options.ts';
import type { Role } from './roles.ts';

/** An item with the role `later` stays below each item above it that has the role `earlier`. */
export interface Constraint {
  earlier: Role;
  later: Role;
  reason: string;
}

const keep = (earlier: Role[], later: Role[], reason: string): Constraint[] =>
  earlier.flatMap((first) => later.map((second) => ({ earlier: first, later: second, reason })));

const keepSides = (wall: Role, others: Role, reason: string) => [
  ...keep([wall], [others], reason),
  ...keep([others], [wall], reason),
];

const FIXED = keepSides('fixed', 'any', 'nothing crosses data-capo="fixed"');

export const CONSTRAINTS: Readonly<Record<Mode, readonly Constraint[]>> = {
  strict: FIXED,
  safe: [
    ...FIXED,
    ...keepSides('conditional', 'bound', 'nothing crosses a conditional comment'),
    ...keepSides('policy', 'fetches', 'a base, CSP or referrer policy holds only below itself'),
    ...keep(['style'], ['style'], 'the cascade would change'),
    ...(['blocking', 'deferred', 'dormant'] as const).flatMap((kind) =>
      keep([kind], [kind], 'the scripts would run in another order'),
    ),
    ...keep(['blocking', 'inline'], ['async'], 'it may need what that script sets up'),
    ...keep(['importMap'], ['module'], 'its bare imports need the import map'),
    ...keep(['readable'], ['blocking', 'async'], 'the script may read what is above it'),
    ...keep(['blocking'], ['style'], 'styles that the script injects would win'),
    ...keep(['social'], ['large'], 'link previews read only the start of a page'),
  ],
};
