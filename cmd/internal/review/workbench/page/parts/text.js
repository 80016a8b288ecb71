// Showing rules and sentences: slots in their colours, and marks on the words that match.

import { project } from '../session.js';
import { h } from '../dom.js';
import { direction } from './direction.js';

const names = new Intl.DisplayNames('en', { type: 'language' });
const colours = 5; // of slots, in theme.css

export function languageName(code) {
  try {
    return names.of(code);
  } catch {
    return code || 'Any language';
  }
}

export const number = n => n.toLocaleString('en');
export const percent = (share, digits = 0) => `${(100 * share).toFixed(digits)}%`;
export const sureness = confidence => percent(Math.min(confidence, 0.99)); // no evidence makes a rule certain
export const count = (n, noun) => `${number(n)} ${noun}${n === 1 ? '' : 's'}`;

/** A file and line, without the folders. */
export const shortPlace = place => place.replace(/^.*[/\\]/, '');

/** Text in a language, so that the browser picks its font, direction and spelling. */
export const inLanguage = (selector, lang, ...children) => h(selector, { lang, dir: direction(lang) }, ...children);

/** Returns the style for each slot of a rule. Those with no variable hold values, and share one. */
export function palette(rule) {
  const variables = [...new Set(rule.sides.flatMap(side => side.pieces).filter(p => p.slot && p.variable).map(p => p.variable))];
  return variable => variables.includes(variable) ? `slot-${variables.indexOf(variable) % colours}` : 'slot-value';
}

export function wording(side, colour) {
  return side.pieces.map(p => [p.space, p.slot ? h(`bdi.slot.${colour(p.variable)}`, p.text) : p.text, p.repeated && '…']);
}

export const plain = side => side.pieces.map(p => (p.space ?? '') + (p.slot ? `[${p.text}]` : p.text)).join('');

/** A rule's wordings, one below the other, as in a list. */
export function brief(rule) {
  const colour = palette(rule);
  return h('.brief', rule.sides.slice(0, 2).map(side => inLanguage(side.prohibited ? 'span.prohibited' : 'span', side.lang, wording(side, colour))));
}

function marked(runs, colour) {
  return (runs ?? []).map(run => run.mark ? h(run.slot ? `mark.${colour(run.slot)}` : 'mark', run.text) : run.text);
}

// Where a script has no spaces, each letter is compared and found by itself.
const unspaced = /[\p{scx=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u;
const wordOrSign = new RegExp(`(?:(?!${unspaced.source})[\\p{L}\\p{M}\\p{N}])+|\\S\\p{M}*`, 'gu');

/** A sentence with a mark on each occurrence of a word. */
export function markWord(sentence, word) {
  if (unspaced.test(word)) return sentence.split(word).map((part, n) => [n > 0 && h('mark', word), part]);
  return sentence.split(/([\p{L}\p{M}\p{N}]+)/u).map(part => part.toLowerCase() === word.toLowerCase() ? h('mark', part) : part);
}

/** A past sentence and its translation. */
export function quote(line, colour, from = project.from, to = project.to) {
  return h('.quote', { title: `${shortPlace(line.file ?? '')}:${line.line}` },
    inLanguage('p', from, marked(line.source, colour)), inLanguage('p', to, marked(line.target, colour)));
}

/** A text, with the words that another lacks in elements of their own. */
export function difference(text, other, tag) {
  const words = s => [...s.matchAll(wordOrSign)];
  const [own, others] = [words(text), words(other)];
  const same = (i, j) => own[i][0] === others[j]?.[0];
  // common[i][j] is the length of the longest common subsequence of what follows i and j.
  const common = Array.from({ length: own.length + 1 }, () => new Uint16Array(others.length + 1));
  for (let i = own.length - 1; i >= 0; i--) {
    for (let j = others.length - 1; j >= 0; j--) {
      common[i][j] = same(i, j) ? common[i + 1][j + 1] + 1 : Math.max(common[i + 1][j], common[i][j + 1]);
    }
  }
  const changes = []; // each has its offsets in the text, and the number of its last word
  for (let i = 0, j = 0; i < own.length; i++) {
    while (j < others.length && !same(i, j) && common[i][j + 1] >= common[i + 1][j]) j++;
    if (same(i, j)) {
      j++;
      continue;
    }
    if (changes.at(-1)?.last !== i - 1) changes.push({ start: own[i].index });
    Object.assign(changes.at(-1), { last: i, end: own[i].index + own[i][0].length });
  }
  return [
    changes.map(({ start, end }, n) => [text.slice(changes[n - 1]?.end, start), h(tag, text.slice(start, end))]),
    text.slice(changes.at(-1)?.end),
  ];
}
