// Try it: a text's translation, how it was made, and a place to correct it.

import { call, latest, pauses, project } from '../session.js';
import { button, fill, h, section } from '../dom.js';
import { failure, waiting } from '../parts/card.js';
import { direction, withQuotes } from '../parts/direction.js';
import { derivation } from '../parts/derivation.js';
import { attempt, rememberReceipt } from '../parts/notice.js';
import { difference, inLanguage, languageName, percent, sureness } from '../parts/text.js';

const maxAlternatives = 4;
const statuses = {
  covered: 'Covered by the rules',
  assembled: 'Pieced together',
  partial: 'Some words are unknown',
};

export function tryView() {
  const ask = latest('try', pauses.translate);
  const source = h('textarea', { lang: project.from, dir: direction(project.from), placeholder: 'Type or paste a sentence', oninput: translate });
  const target = h('textarea', { lang: project.to, dir: direction(project.to), oninput: showCorrection, onkeydown: onTargetKey });
  const draft = h('input', { type: 'checkbox', onchange: translate });
  const correct = button('Learn this correction', 'Ctrl ↵', learn, 'primary');
  const status = h('p.facts'), details = h('.columns.wide');
  let given = { source: '', target: '' };

  function showCorrection() { correct.hidden = !source.value.trim() || !target.value.trim() || target.value === given.target; }

  function onTargetKey(event) {
    if (event.key === 'Enter' && (event.ctrlKey || event.metaKey)) learn();
  }

  function translate() {
    fill(status, waiting('Translating…'));
    if (source.value.trim()) return ask({ text: source.value, draft: draft.checked }, show, error => fill(status, failure(error)));
    ask.cancel();
    given = { source: '', target: target.value = '' };
    fill(status);
    fill(details);
    showCorrection();
  }

  function show(tried) {
    // A correction that is being typed is kept, unless it was for another text.
    if (target.value === given.target || tried.source !== given.source) target.value = tried.target;
    given = tried;
    draft.checked = tried.draft;
    showCorrection();
    fill(status, h(`span.kind.${tried.status}`, statuses[tried.status]), h('span', `${sureness(tried.confidence)} sure`),
      h('span.meaning', 'Correct it, and it is learned.'));
    const others = (tried.alternatives ?? []).filter(other => other.target !== tried.target).slice(0, maxAlternatives);
    const adopt = other => () => {
      target.value = other.target;
      target.focus();
      showCorrection();
    };
    fill(details,
      h('div', section('How it was translated', tried.accounts.map(account => derivation(account.derivation)))),
      h('div',
        tried.findings.length > 0 && section('Findings in the source', tried.findings.map(f => h('p.finding', withQuotes(f.message), f.suggestion && h('span.soft', ' → ', inLanguage('span', project.from, f.suggestion))))),
        others.length > 0 && section('Alternatives', others.map(other => h('button.alternative', { type: 'button', onclick: adopt(other) },
          inLanguage('span', project.to, difference(other.target, tried.target, 'b')), h('span.figure', other.confidence < 0.01 ? '<1%' : percent(other.confidence)))))));
  }

  function learn() {
    if (correct.hidden) return;
    attempt(async () => {
      const receipt = await call('correct', { source: source.value, target: target.value, given: given.target });
      rememberReceipt('Saved your correction. It holds from now on', receipt);
      given = { source: source.value, target: target.value };
      showCorrection();
    });
  }

  showCorrection();
  return {
    element: h('.scroll.sheet',
      h('.boxes', h('label', h('h2', languageName(project.from)), source), h('label', h('h2', languageName(project.to)), target),
        h('label.option', draft, 'Also use the rules that are not reviewed yet'), h('.outcome', status, correct)),
      details),
    refresh: translate,
    enter: () => source.value || source.focus(),
    keys: { '/': () => source.select(), e: () => target.focus() },
  };
}
