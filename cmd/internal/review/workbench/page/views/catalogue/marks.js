// A row's texts, with their tags and their doubtful words marked.

import { h } from '../../dom.js';

/** @import {Row} from './sheet.js' */

const literal = (/** @type {string} */ text) => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
const longestFirst = (/** @type {string[]} */ texts) => texts.toSorted((a, b) => b.length - a.length).map(literal).join('|');

/**
 * Where a row's tags stand in a text.
 * @param {Row} row
 * @param {string} text
 * @returns {Array<{start: number, end: number}>}
 */
export function tagsIn(row, text) {
  if (!row.tags) return [];
  return [...text.matchAll(new RegExp(longestFirst(row.tags.map(tag => tag.text)), 'gu'))].map(m => ({ start: m.index, end: m.index + m[0].length }));
}

/**
 * @param {Row} row
 * @param {string} text
 * @param {string[]} [doubts]
 * @returns {Array<string | HTMLElement>}
 */
export function marked(row, text, doubts = []) {
  const cased = '[\\p{Lu}\\p{Ll}]'; // a letter of a script that parts its words
  const patterns = [row.tags && longestFirst(row.tags.map(tag => tag.text)), doubts.length > 0 && `(?<!${cased})(?:${longestFirst(doubts)})(?!${cased})`].filter(Boolean);
  if (!patterns.length) return [text];
  return text.split(new RegExp(`(${patterns.join('|')})`, 'u')).map((part, i) => {
    if (i % 2 === 0) return part;
    const tag = row.tags?.find(other => other.text === part);
    return tag ? h('span.tag', { title: tag.label ?? '' }, part) : h('span.doubt', part);
  });
}
