import { capo as nativeCapo, type CapoOptions } from '@plainpages/vite-plugin-capo';
import type { Plugin } from 'vite';

/** Replaces vite-plugin-capo, which sorts by capo's weights whatever that does to the page. */
export const capo = (options: CapoOptions = {}): Plugin =>
  nativeCapo({ mode: 'strict', ...options });
