// Alignment: the sentence pairs that the aligner was unsure of, to confirm, discard, join or cut.

import { call, latest, project } from '../session.js';
import { button, empty, h } from '../dom.js';
import { failure } from '../parts/card.js';
import { direction } from '../parts/direction.js';
import { List } from '../parts/list.js';
import { attempt, notify, remember } from '../parts/notice.js';
import { count, inLanguage, languageName, percent, shortPlace } from '../parts/text.js';

const sides = ['source', 'target'];
const languageOf = side => side === 'source' ? project.from : project.to;
const asSent = ({ id, source, target, confidence }) => ({ id, source, target, confidence });

/** The number of words before the likeliest cut: after the strongest mark, and near the middle. */
function likelyCut(words) {
  const merit = at => (/\p{Sentence_Terminal}[^\p{L}\p{N}]*$/u.test(words[at - 1]) ? 2 : /\p{Terminal_Punctuation}$/u.test(words[at - 1]) ? 1 : 0) - Math.abs(at / words.length - 0.5);
  return [...words.keys()].slice(1).reduce((best, at) => merit(at) > merit(best) ? at : best);
}

export function alignmentView() {
  const askDoubts = latest('doubts');
  const pane = h('.pane'), tally = h('p.tally');
  const list = new List('Doubtful pairs', {
    row: doubt => [h('.brief', sides.map(side => inLanguage('span', languageOf(side), doubt[side]))), h('span.figure', percent(doubt.confidence))],
    onMove: show, reload: refresh,
  });
  let cut; // while one is being placed: {id, source, target, side}

  function refresh() {
    askDoubts(list.limit, doubts => {
      tally.textContent = count(doubts.items.length + doubts.more, 'doubtful pair');
      list.set(doubts.items, doubts.more);
    }, error => project.problem || pane.replaceChildren(failure(error)));
  }

  function cuttable(doubt, side) {
    const place = at => () => {
      Object.assign(cut, { [side]: at, side });
      show(doubt);
    };
    return doubt[side].map((word, at) => [
      at === cut[side] && h(side === cut.side ? 'span.cut.active' : 'span.cut', '✂'),
      h(at < cut[side] ? 'span.word' : 'span.word.second', { onclick: at > 0 ? place(at) : null }, word)]);
  }

  function show(doubt) {
    if (cut?.id !== doubt?.id) cut = undefined;
    if (!doubt) return pane.replaceChildren(empty('No pair is in doubt', 'alewright pairs the sentences of each item before it learns. Those that it is unsure of come here.'));
    const row = (selector, bead, content = side => bead[side]) => bead && h(selector, sides.map(side => inLanguage('p', languageOf(side), content(side))));
    const actions = cut
      ? [button('Cut here', '↵', finishCut, 'primary'), button('Cancel', 'Esc', cancelCut), h('span.hint', 'Click the word that starts the second part, or use ← and →. ↑ and ↓ change the language.')]
      : [button('Confirm', 'a', confirm, 'primary'), button('Not a translation', 'r', discard, 'danger'), button('Skip', 's', () => list.move(1)),
        doubt.previous && button('Join above', '⇧K', joinAbove), doubt.next && button('Join below', '⇧J', joinBelow), canCut(doubt) && button('Cut', 'c', startCut)];
    pane.replaceChildren(
      h('.scroll', h('h1', 'Do these two say the same?'),
        h('p.facts', h('span.meaning', doubt.learned ? 'It is learned from, but counts for less.' : 'It is not learned from until you confirm it.'),
          doubt.copies > 1 && h('span', `seen ${doubt.copies}×`), h('span', shortPlace(doubt.place)), h('span.confidence.low', `${percent(doubt.confidence)} sure`)),
        h('.beads', h('.bead.heads', sides.map(side => h('h2', languageName(languageOf(side))))),
          row('.bead.soft', doubt.previous), row('.bead.doubt', doubt, cut && (side => cuttable(doubt, side))), row('.bead.soft', doubt.next))),
      h('.actions', actions));
  }

  function mend(action, beads, text, more = {}) {
    if (beads.some(bead => !bead)) return;
    attempt(async () => {
      remember(text, 'unmend', await call('mend', { action, beads: beads.map(asSent), ...more }), beads[0].id);
      cut = undefined;
      list.want(beads[0].id);
    });
  }

  const confirm = () => mend('confirm', [list.current], 'Confirmed the pair');
  const discard = () => mend('discard', [list.current], 'Discarded the pair');
  const joinAbove = () => mend('join', [list.current?.previous, list.current], 'Joined the two; now confirm or cut the result');
  const joinBelow = () => mend('join', [list.current, list.current?.next], 'Joined the two; now confirm or cut the result');
  const finishCut = () => mend('cut', [list.current], 'Cut the pair in two', { source_cut: cut.source, target_cut: cut.target });
  const canCut = doubt => doubt && sides.every(side => doubt[side].length > 1);

  function setCut(value) {
    cut = value;
    show(list.current);
  }
  const cancelCut = () => setCut(undefined);
  const shift = by => setCut({ ...cut, [cut.side]: Math.max(1, Math.min(cut[cut.side] + by, list.current[cut.side].length - 1)) });
  function startCut() {
    const doubt = list.current;
    if (canCut(doubt)) setCut({ id: doubt.id, side: 'source', source: likelyCut(doubt.source), target: likelyCut(doubt.target) });
  }

  const learn = () => attempt(async () => {
    await call('learn');
    notify('The queue is being learned again. You can carry on meanwhile.');
  });

  return {
    element: h('.split', h('aside', h('.filters', button('Learn again with my changes', 'l', learn)), tally, list.element), pane),
    refresh,
    undone: id => list.want(id),
    get keys() {
      const other = () => setCut({ ...cut, side: sides.find(side => side !== cut.side) });
      const rightwards = cut && direction(languageOf(cut.side)) === 'rtl' ? -1 : 1;
      return cut
        ? { Enter: finishCut, Escape: cancelCut, ArrowLeft: () => shift(-rightwards), ArrowRight: () => shift(rightwards), j: other, k: other }
        : { a: confirm, r: discard, c: startCut, K: joinAbove, J: joinBelow, l: learn, s: () => list.move(1), j: () => list.move(1), k: () => list.move(-1) };
    },
  };
}
