// The concordance: past sentences that have a word or phrase, and a count of its translations.

import { latest, pauses, project } from '../session.js';
import { button, empty, fill, h } from '../dom.js';
import { failure } from '../parts/card.js';
import { count, inLanguage, languageName, number, quote, shortPlace } from '../parts/text.js';

const pageSize = 50, maxTranslations = 14;

export function concordanceView() {
  const ask = latest('search', pauses.search);
  const results = h('div');
  const text = h('input', { type: 'search', dir: 'auto', placeholder: 'A word or phrase, in either language', ariaLabel: 'Text to look for', oninput: () => choose(null) });
  const lang = h('select', { ariaLabel: 'Language', onchange: () => choose(null) },
    h('option', { value: '' }, 'Either language'), [project.from, project.to].map(code => h('option', { value: code }, languageName(code))));
  let translation = null, limit = pageSize;

  function choose(chosen, lines = pageSize) {
    [translation, limit] = [chosen, lines];
    refresh();
  }

  function refresh() {
    if (text.value.trim()) return ask({ text: text.value, lang: lang.value, translation, limit }, show, error => fill(results, failure(error)));
    ask.cancel();
    fill(results, empty('How was it translated before?', 'Capitals do not matter, and a * at either end stands for the rest of a word.'));
  }

  function tally(found, { text: words, count: times }) {
    const share = h('span.share');
    share.style.width = `${100 * times / found.translations[0].count}%`;
    return h('button', { type: 'button', ariaPressed: words === translation, onclick: () => choose(words === translation ? null : words) },
      words ? inLanguage('span', found.to, words) : h('span.soft', 'no word'), h('span.figure', number(times)), share);
  }

  function show(found) {
    if (!found.sentences) return fill(results, empty('Not found', 'No past sentence has that. A * at either end stands for the rest of a word.'));
    const focused = [...results.querySelectorAll('button')].indexOf(document.activeElement);
    const rarer = found.translations.length - maxTranslations;
    fill(results, h('.concordance',
      h('.translations', h('h2', `In ${languageName(found.to)}`), found.translations.slice(0, maxTranslations).map(t => tally(found, t)),
        rarer > 0 && h('p.hint', `and ${count(rarer, 'rarer way')}`)),
      h('.lines', h('h2', translation === null ? `${count(found.sentences, 'sentence')}, the latest first` : 'Only with that translation'),
        found.lines.map(line => h('.line', quote(line, null, found.from, found.to),
          h('span.figure', { title: `${shortPlace(line.file ?? '')}:${line.line}` }, line.copies > 1 && `${line.copies}×`))),
        found.more > 0 && button(`${number(found.more)} more`, '', () => choose(translation, limit + 4 * pageSize), 'more'))));
    results.querySelectorAll('button')[focused]?.focus();
  }

  return {
    element: h('.scroll.sheet', h('.filters.large', text, lang), results),
    refresh,
    enter(parameters) {
      if (parameters.has('q')) [text.value, lang.value, translation] = [parameters.get('q'), project.from, null];
      else if (!text.value) text.focus();
    },
    keys: { '/': () => text.select() },
  };
}
