import type { Bundler } from '../pipeline/record.ts';

/** Styles that are built as an entry of their own. */
export interface SheetEntry {
  /** The id of the entry's module. */
  id: string;
  name: string;
  /** The ids of the style modules, in order. */
  styles: readonly string[];
  /** Whether each style is imported with `?url`, which gives it a file under any settings. */
  asUrl: boolean;
  /** For a sheet whose URL a build-time module has imported: hears the name of its file. */
  onBuilt?(file: string): void;
}

/** A link that waits, as written, for the URL of its sheet. */
export interface HeldLink {
  type: 'link';
  tag: string;
  sheet: string;
  /** The links beside it that may become one file with it, itself among them. */
  run: string[];
  /** Whether it simply applies to the document: it says no more than Vite's own link would. */
  isPlain: boolean;
}

/** A module script that Vite bundles. */
export interface HeldScript {
  type: 'script';
  /** The line break and indentation before it, which Vite removes with it. */
  indent: string;
  /** The attributes that its built tag keeps, each with a space before it. */
  kept: string;
  isAsync: boolean;
  /** Whether it stands in a `<template>` or a `<noscript>`, and so may not run with the page. */
  isEnclosed: boolean;
  /** Whether a script that Vite leaves alone runs between the bundled one before it and this one. */
  followsOther: boolean;
  id?: string;
  /** The bundler's reference to its own chunk, if it needs one. */
  chunk?: string;
}

export interface HeldTags {
  /** By the number in their marks. */
  tags: (HeldLink | HeldScript)[];
  /** Whether the page has a deferred or module script that Vite leaves alone. */
  hasOtherScripts: boolean;
}

/** What one build notes about the tags of its entries. */
export class Ledger {
  /** By the path of their HTML entry. */
  readonly held = new Map<string, HeldTags>();
  readonly sheets = new Map<string, SheetEntry>();
  /** Each distinct list of sheets that some page links with nothing between them. */
  readonly runs = new Map<string, readonly string[]>();
  /** The built sheets that some page links. The others are only inside fragments. */
  readonly linked = new Set<string>();
  /** Each "chunk sheet" where the chunk lists a sheet only because its page links it. */
  readonly listed = new Set<string>();
  /** By file: why Vite cannot build a sheet that it could also copy, if it cannot. */
  readonly refusals = new Map<string, Promise<string | undefined>>();
  /** For as long as all entries have the same scripts: those, and each entry's tags for them. */
  sameScripts: { key: string; lists: HeldScript[][] } | false | undefined;
}

/** A watching build starts a new ledger while the last one may still be read. */
export function createLedgers() {
  type Context = Pick<Bundler, 'environment'>;
  const all = new WeakMap<object, { open: Ledger; closed: Ledger }>();
  const of = ({ environment }: Context) =>
    all.get(environment) ??
    all.set(environment, { open: new Ledger(), closed: new Ledger() }).get(environment)!;
  return {
    /** While modules are read. */
    open: (context: Context) => of(context).open,
    /** While the output is made. */
    closed: (context: Context) => of(context).closed,
    close: (context: Context) =>
      void all.set(context.environment, { open: new Ledger(), closed: of(context).open }),
  };
}
