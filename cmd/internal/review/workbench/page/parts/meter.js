// The meter of coverage, which is also where a catalogue is chosen.

import { call } from '../session.js';
import { fill, h } from '../dom.js';
import { upload } from './files.js';
import { attempt, notify } from './notice.js';
import { count, number, percent } from './text.js';

const picker = h('input', { type: 'file', hidden: true, onchange: () => attempt(send) });
const covered = h('span.covered');
const assembled = h('span.assembled');
const figure = h('strong');
const rise = h('span.rise');
const name = h('button.link', { type: 'button', title: 'Choose the catalogue that you will translate next', onclick: () => chooseCatalogue() });
const bar = h('.bar', { role: 'meter', ariaLabel: 'Coverage' }, covered, assembled);

let onChosen;

/** Asks for a file. then(name) is called if one is chosen and read. */
export function chooseCatalogue(then) {
  onChosen = then;
  picker.click();
}

async function send() {
  const file = await upload(picker.files[0]);
  picker.value = '';
  notify(`Opening ${file.name}…`);
  await call('catalogue', file);
  notify(`Opened ${file.name}.`);
  onChosen?.(file.name);
}

export function showMeter(element, meter) {
  if (!element.firstChild) fill(element, h('p', figure, ' of ', name, ' covered ', rise), bar, picker);
  const share = n => meter.sentences ? n / meter.sentences : 0;
  figure.textContent = meter.sentences || !meter.stale ? percent(share(meter.covered), 1) : '…';
  name.textContent = meter.name || 'recent sentences';
  rise.textContent = meter.covered > meter.start ? `+${percent(share(meter.covered - meter.start), 1)}` : '';
  covered.style.width = percent(share(meter.covered), 2);
  assembled.style.width = percent(share(meter.assembled), 2);
  bar.ariaValueNow = 100 * share(meter.covered);
  bar.title = `Of ${count(meter.sentences, 'sentence')}, approved rules cover ${number(meter.covered)}, and piece together ${number(meter.assembled)} more.`;
  element.ariaBusy = meter.stale;
}
