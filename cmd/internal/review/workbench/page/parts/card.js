// The parts of a card: the rule itself, and the evidence for and against it.

import { project } from '../session.js';
import { h, link, section } from '../dom.js';
import { notation, withQuotes } from './direction.js';
import { notes } from './notes.js';
import { brief, count, difference, inLanguage, languageName, markWord, number, palette, plain, quote, sureness, wording } from './text.js';

export const kinds = {
  word: ['Word', 'A word or short term, used wherever it stands.'],
  'new-word': ['New word', 'A word of the new catalogue that the lexicon lacks.'],
  phrase: ['Phrase', 'Fixed words, alone or inside a sentence.'],
  sentence: ['Sentence', 'Its capital and full stop are added for you.'],
  template: ['Template', 'Other rules translate what stands in its slots.'],
  join: ['Join', 'How the parts of a sentence are put together.'],
  correction: ['Correction', 'A wording to avoid, and what to write instead.'],
};

const longWording = 110; // characters, over which a rule is set in smaller type
const longExample = 70; // characters, over which an example takes two lines
const lowConfidence = 0.6; // under which it is shown as a warning

/** The rule in large type, with its notation if that is asked for. */
export function heading(rule, withNotation) {
  const colour = palette(rule);
  const [label, meaning] = kinds[rule.kind] ?? ['Entry', ''];
  const isLong = rule.sides.some(side => plain(side).length > longWording);
  const corrects = rule.sides.some(side => side.prohibited);
  const facts = [
    rule.class && `class ${rule.class}`, rule.pos,
    rule.support > 0 && `seen ${number(rule.support)}×`,
  ];
  return h('header.rule',
    h('p.facts', h('span.kind', label), h('span.meaning', meaning), facts.filter(Boolean).map(fact => h('span', fact)),
      rule.confidence > 0 && h(`span.confidence.${rule.confidence < lowConfidence ? 'low' : 'high'}`,
        { title: 'How likely it is to be right where its source words stand' }, `${sureness(rule.confidence)} sure`)),
    h(isLong ? 'dl.sides.long' : 'dl.sides', rule.sides.map(side => [
      h('dt', corrects ? (side.prohibited ? 'Avoid' : 'Write') : languageName(side.lang)),
      inLanguage(side.prohibited ? 'dd.prohibited' : 'dd', side.lang, wording(side, colour))])),
    rule.kind === 'new-word' && rule.sides.length === 1 && h('p.hint', 'There is no guess at its translation. Edit it to add yours.'),
    withNotation && notation(rule.notation));
}

/** The past sentences that bear a card out, and those that do not. */
export function examples(card) {
  const colour = palette(card);
  const words = card.sides[0].pieces.every(p => !p.slot) && plain(card.sides[0]).replace(/\+$/, '');
  // Fewer are shown where there are doubts, so that those are in sight without scrolling.
  const isLong = card.examples.some(line => line.source?.map(run => run.text).join('').length > longExample);
  const maxExamples = !card.counter_examples.length ? 5 : isLong ? 2 : 3;
  return [
    notes(card),
    card.message && section('Message', h('p', { dir: 'auto' }, card.message)),
    card.word && section(['In the catalogue ', count(card.word.count, 'time'), card.word.relative && withQuotes(`; it may be a ${card.word.kind} of “${card.word.relative}”`)],
      card.word.examples.map(sentence => inLanguage('p.quote', project.from, markWord(sentence, card.word.word)))),
    card.examples.length > 0 && section(['In past translations', words && link('concordance', { q: words }, 'see all')],
      card.examples.slice(0, maxExamples).map(line => quote(line, colour))),
    card.counter_examples.length > 0 && h('.against', section('Translated otherwise', card.counter_examples.map(line => quote(line, colour)))),
  ];
}

const decisions = { approve: 'approved', edit: 'edited', reject: 'rejected', retire: 'retired' };
const maxFillers = 5, maxNeeds = 3;

/** What fills a card's slots, its forms, and the rules that it needs, replaces or competes with. */
export function relatives(card) {
  const colour = palette(card);
  const slotName = variable => card.sides[0].pieces.find(p => p.slot && p.variable === variable)?.text ?? variable;
  const own = card.sides[1] ? plain(card.sides[1]) : '';
  return [
    card.replaces && section('Replaces the approved rule', card.replaces.map(brief)),
    card.word?.suggestions.length > 0 && section('Suggested classes', h('table', card.word.suggestions.map(s => h('tr',
      h('td', h('b', s.class), s.reasons?.map(reason => h('p.soft', reason))), h('td.figure', sureness(s.confidence)))))),
    card.rivals && section('Other translations of the same words', h('table', card.rivals.map(rival => h('tr',
      inLanguage('td', project.to, difference(plain(rival.sides[1] ?? rival.sides[0]), own, 'b')),
      h('td.figure', decisions[rival.decision] ?? `${number(rival.support)}×`))))),
    card.slots?.map(slot => section([h(`span.slot.${colour(slot.variable)}`, slotName(slot.variable)), ' has stood for'],
      h('table', slot.fillers.slice(0, maxFillers).map(f => h('tr',
        inLanguage('td', project.from, f.source), inLanguage('td.soft', project.to, f.target), h('td.figure', `${f.count}×`)))))),
    card.forms && section('Forms', h('table', card.forms.map(form => h('tr',
      inLanguage('td', form.lang, form.text), h('td.soft', form.features?.join(' ')), h('td.figure', form.lang))))),
    card.needs && section(`Its examples also need ${count(card.needs.length, 'pending rule')}`, card.needs.slice(0, maxNeeds).map(brief),
      h('p.hint', h('kbd', '⇧A'), ` approves ${card.needs.length > 1 ? 'those' : 'that'} as well.`)),
  ];
}

/** What a change does to past sentences. */
export function preview({ tried, better, nearer, worse, covered, changes }, maxChanges) {
  if (!tried) return h('p.hint', 'No past sentence has these words.');
  if (!better && !nearer && !worse && !covered) return h('p.hint', `Of ${count(tried, 'past sentence')} tried, none gets better or worse.`);
  return [
    h('p.verdict', better > 0 && h('span.better', `${better} better`), worse > 0 && h('span.worse', `${worse} worse`),
      nearer > 0 && h('span.soft', { title: 'Fewer words are left to mend, but other rules are needed too' }, `${nearer} still partly untranslated`),
      covered !== 0 && h(covered > 0 ? 'span.better' : 'span.worse', { title: 'Translated whole by approved rules, and not pieced together' },
        covered > 0 ? `${covered} newly covered` : `${-covered} no longer covered`),
      h('span.soft', { title: 'The latest that have these words. One that recurs is tried once.' }, `of ${count(tried, 'past sentence')} tried`)),
    changes.slice(0, maxChanges).map(change => h(`dl.change.${change.better ? 'better' : 'worse'}`, { title: change.source },
      h('dt', 'was'), inLanguage('dd.soft', project.to, difference(change.before, change.after, 'del')),
      h('dt', change.exact ? 'now ✓' : 'now'), inLanguage('dd', project.to, difference(change.after, change.before, 'ins')),
      !change.better && [h('dt', 'wanted'), inLanguage('dd', project.to, change.reference)])),
  ];
}

export const waiting = text => h('p.hint.waiting', text);
export const failure = error => h('pre.failed', error.message);
