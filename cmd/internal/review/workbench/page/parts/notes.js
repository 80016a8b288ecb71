// What a rule's wording does not show, in plain words: classes, the regent, agreement, cases and gender.

import { h, link, section } from '../dom.js';
import { languageName, palette } from './text.js';

/**
 * @typedef {{text: string, slot?: boolean, variable?: string}} Piece
 * @typedef {{topic: string, lang?: string, subject: Piece, text: string, class?: string}} Note
 */

/**
 * @param {{class?: string, sides: Array<{pieces: Piece[]}>, notes?: Note[]}} card
 * @returns {HTMLElement|false}
 */
export function notes(card) {
  const colour = palette(card);
  const shown = (card.notes ?? []).filter(note => note.topic !== 'forms'); // those have a table of their own
  /** @type {(name: string, child: Node|string) => HTMLElement} */
  const toClass = (name, child) => Object.assign(link('words', { class: name }, child), { title: 'Name this class, or approve its words' });
  /** @param {Piece} piece */
  const marked = piece => h(piece.slot ? `bdi.slot.${colour(piece.variable)}` : 'b', piece.text);
  const slots = new Map(card.sides.flatMap(side => side.pieces).filter(piece => piece.slot).map(piece => [`[${piece.text}]`, piece]));
  /** @param {Note} note */
  const line = note => {
    const subject = marked(note.subject);
    const text = note.text.split(/(\[.*?\])/).map(part => slots.has(part) ? marked(slots.get(part)) : part);
    return h('p.note', note.lang && `In ${languageName(note.lang)}, `, note.class ? toClass(note.class, subject) : subject, ' ', text, '.');
  };
  return (shown.length > 0 || Boolean(card.class)) && section('In plain words',
    card.class && h('p.note', 'It is of the class ', toClass(card.class, card.class), '.'), shown.map(line));
}
