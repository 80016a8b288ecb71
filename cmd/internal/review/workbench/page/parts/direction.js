// The direction of text. A browser would go by the first letter, which in a sentence of Arabic or
// Hebrew may be that of a brand, a code or a slot.

import { h } from '../dom.js';

const leftwardScripts = new Set(['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg']);
const leftwardLetter = `[${[...leftwardScripts].map(script => `\\p{scx=${script}}`).join('')}]`;
const leftwardWords = new RegExp(`((?=\\p{L})${leftwardLetter}(?:[ \\u200c]*${leftwardLetter})*)`, 'u');

/** The direction of a language. Where there is none, the text decides. */
export function direction(lang) {
  try {
    return leftwardScripts.has(new Intl.Locale(lang).maximize().script) ? 'rtl' : 'ltr';
  } catch {
    return 'auto';
  }
}

/** A message in which each quotation keeps its own direction. */
export const withQuotes = message => message.split(/(?<=“)([^“”]+)(?=”)/)
  .map((part, n) => n % 2 && leftwardWords.test(part) ? h('bdi', { dir: 'rtl' }, part) : part);

/** Notation, which reads from left to right around any words that do not. */
export const notation = text => h('pre.notation', text.split(leftwardWords).map((part, n) => n % 2 ? h('bdi', part) : part));
