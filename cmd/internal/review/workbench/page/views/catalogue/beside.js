// What stands beside the current sentence: matches, terms, alternatives, rules to decide on, the concordance and the derivation.

import { call, latest, pauses, project } from '../../session.js';
import { fill, h, link, section } from '../../dom.js';
import { failure } from '../../parts/card.js';
import { derivation } from '../../parts/derivation.js';
import { attempt, rememberReceipt } from '../../parts/notice.js';
import { difference, inLanguage, number, percent, plain, quote, shortPlace } from '../../parts/text.js';

/**
 * @import {Editor} from './editor.js'
 * @import {Row, Sheet} from './sheet.js'
 * @typedef {{id: string, sides: object[]}} Rule a candidate, as the queue lists it
 */

const maxAlternatives = 3, maxRules = 5, maxLines = 5;

export class Beside {
  /** @type {string[]} What Alt and a digit put in the editor. */
  offers = [];
  #editor;
  #sheet;
  #shown = '';
  #row = '';
  #askHelp = latest('help', pauses.check);
  #askTry = latest('try', pauses.translate);
  #askTaught = latest('queue', pauses.translate);
  #askNeeded = latest('queue', pauses.translate);
  #askSearch = latest('search', pauses.search);
  #parts = { matches: h('div'), terms: h('div'), alternatives: h('div'), needed: h('div'), taught: h('div'), found: h('div'), derivation: h('div') };
  search = h('input', {
    type: 'search', dir: 'auto', placeholder: 'Select words and press Alt K', ariaLabel: 'Search past translations', oninput: () => this.lookUp(this.search.value),
  });

  /** @param {Sheet} sheet @param {Editor} editor */
  constructor(sheet, editor) {
    [this.#sheet, this.#editor] = [sheet, editor];
    const { matches, terms, alternatives, needed, taught, found } = this.#parts;
    this.element = h('.beside.scroll', { role: 'complementary', ariaLabel: 'Help with the sentence' },
      terms, matches, alternatives, section('Concordance', this.search, found), needed, taught, this.#parts.derivation);
  }

  /** @param {Row} row */
  show(row) {
    const key = `${this.#sheet.id} ${row.n}`, shown = `${key} ${project.revision}`, parts = this.#parts;
    if (shown === this.#shown) return;
    if (key !== this.#row) {
      this.offers = [];
      this.#askTry.cancel();
      this.#askNeeded.cancel();
      for (const part of [parts.matches, parts.terms, parts.alternatives, parts.needed, parts.derivation]) fill(part);
    }
    if (!this.#shown.endsWith(` ${project.revision}`) || !this.#shown.startsWith(this.#sheet.id)) this.#showTaught();
    [this.#row, this.#shown] = [key, shown];
    this.#askHelp({ catalogue: this.#sheet.id, row: row.n }, help => {
      this.#showHelp(help);
      this.#askTry({ text: help.source, draft: true }, tried => this.#showTried(tried, help.matches.length));
      this.#askNeeded({ scope: 'needed', text: help.source, top: maxRules }, ({ items }) => fill(parts.needed, items.length > 0 &&
        section(['Unreviewed rules for it', link('queue', { scope: 'needed' }, 'for the whole file')], items.map(decision))));
    }, error => project.problem || fill(parts.matches, failure(error)));
  }

  /** @param {number} at its place among the offers @param {string} text @param {...any} content */
  #offer(at, text, ...content) {
    this.offers[at] = text;
    return h('button.offer', { type: 'button', onclick: () => this.#editor.replace(text) }, h('span', content), h('kbd', `Alt ${at + 1}`));
  }

  /** @param {{source: string, matches: Array<{rate: number, source: string, target: string, adapted: string, file: string}>, terms: Array<{source: string, targets: string[]}>}} help */
  #showHelp({ source, matches, terms }) {
    fill(this.#parts.matches, section('Matches', matches.length ? matches.map((match, at) => this.#offer(at, match.adapted,
      h('span.figure', `${match.rate}% · ${shortPlace(match.file)}`),
      inLanguage('p.soft', project.from, difference(match.source, source, 'del')),
      inLanguage('p', project.to, match.target))) : h('p.hint', 'No translated sentence is like this one.')));
    fill(this.#parts.terms, terms.length > 0 && section('Terms', terms.map(term => h('p.term', inLanguage('span', project.from, term.source), ' → ',
      term.targets.map(target => h('button.link', { type: 'button', title: 'Insert it', onclick: () => this.#editor.insert(target) }, inLanguage('span', project.to, target)))))));
  }

  /** @param {{target: string, alternatives?: Array<{target: string, confidence: number}>, accounts: Array<{derivation: object[]}>}} tried @param {number} first */
  #showTried(tried, first) {
    const shown = this.#editor.row.target.replace(/‹\/?\d+›/g, '');
    const others = (tried.alternatives ?? []).filter(other => other.target !== shown).slice(0, maxAlternatives);
    fill(this.#parts.alternatives, others.length > 0 && section('Alternatives', others.map((other, at) => this.#offer(first + at, other.target,
      inLanguage('p', project.to, difference(other.target, shown, 'b'), ' ', h('bdi.figure', other.confidence < 0.01 ? '<1%' : percent(other.confidence)))))));
    fill(this.#parts.derivation, section('How it was drafted', tried.accounts.map(account => derivation(account.derivation))));
  }

  #showTaught() {
    this.#askTaught({ scope: 'taught', top: maxRules }, ({ items, more }) => fill(this.#parts.taught, items.length > 0 &&
      section(['Learned from your corrections', link('queue', { scope: 'taught' }, `all ${number(items.length + more)}`)],
        items.map(decision))));
  }

  /** @param {string} text */
  lookUp(text) {
    if (this.search.value !== text) this.search.value = text;
    const { found } = this.#parts;
    if (!text.trim()) return void [this.#askSearch.cancel(), fill(found)];
    this.#askSearch({ text, limit: maxLines }, result => fill(found, result.sentences
      ? [h('p.hint', result.translations.slice(0, maxLines).filter(t => t.text).map(t => `${t.text} ${number(t.count)}×`).join(' · ')),
        result.lines.map(line => quote(line, null, result.from, result.to))]
      : h('p.hint', 'No past sentence has that.')), error => fill(found, failure(error)));
  }
}

/** @param {Rule} rule */
function decision({ id, sides }) {
  const [source, target] = sides.map(plain);
  const decide = (/** @type {'approve' | 'reject'} */ action) => () => attempt(async () => {
    const receipt = await call('decide', { action, ids: [id] });
    rememberReceipt(`${action === 'approve' ? 'Approved' : 'Rejected'} “${source}”`, receipt, id);
    line.remove();
  });
  const line = h('.decision', link('queue', { id }, inLanguage('span', project.from, source), inLanguage('span.soft', project.to, target)),
    h('button', { type: 'button', onclick: decide('approve') }, 'Approve'), h('button.danger', { type: 'button', onclick: decide('reject') }, 'Reject'));
  return line;
}
