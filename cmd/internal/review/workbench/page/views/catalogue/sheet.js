// The page's copy of the catalogue, which the server's changes are merged into.

/**
 * @typedef {{text: string, label?: string}} Tag
 * @typedef {'memory' | 'grammar' | 'draft' | 'outside' | 'repeat' | 'mended'} Origin
 * @typedef {object} Row
 * @property {number} n its place, from 0
 * @property {string} item
 * @property {string} source
 * @property {string} target empty until it has a draft
 * @property {Tag[]} [tags]
 * @property {boolean} [confirmed]
 * @property {boolean} [only] its confirmation does not hold for its repeats
 * @property {Origin} [origin]
 * @property {number} [confidence]
 * @property {string[]} [doubts]
 * @typedef {{id: string, name: string, version: number, size: number, kept: number, rows: Row[], shifts: Record<Origin, number>}} Changes
 * @typedef {{tags?: string, findings: Array<{kind: string, message: string, suggestion?: string}>}} Verdict
 */

/** For each origin, its name and what it means. */
export const origins = {
  memory: ['Memory', 'A past translation of the same sentence, but for its numbers and codes'],
  grammar: ['Grammar', 'Approved rules translate all of it'],
  draft: ['Draft', 'Made with unreviewed rules, pieces of past sentences or guesses'],
  outside: ['Outside', 'From the outside engine, of which nothing is known'],
  repeat: ['Repeat', 'You confirmed the same sentence with other numbers'],
  mended: ['Mended', 'A draft, changed as you changed others'],
};

export class Sheet {
  id = '';
  name = '';
  version = 0;
  kept = 0;
  /** @type {Row[]} */
  rows = [];
  /** @type {Partial<Record<Origin, number>>} */
  #shifts = {};
  /** @type {Map<string, string>} What has been typed and not confirmed. It outlives a reload. */
  #typed = new Map();
  /** @type {Set<number>} The rows whose confirmation waits for an answer about its findings. */
  held = new Set();

  /**
   * @param {Changes} changes
   * @returns {boolean} whether they are those of another opening
   */
  merge(changes) {
    const fresh = changes.id !== this.id;
    if (fresh) {
      Object.assign(this, { id: changes.id, name: changes.name, kept: changes.kept, rows: [], version: 0, held: new Set() });
      this.#typed = new Map(JSON.parse(localStorage[this.#key] ?? '[]'));
    }
    if (changes.version < this.version) return false; // a later answer has overtaken it
    for (const row of changes.rows) this.rows[row.n] = row;
    [this.version, this.#shifts] = [changes.version, changes.shifts];
    return fresh;
  }

  get #key() { return `typed in ${this.name}`; }

  /** @param {Row} row @returns {string | undefined} */
  typed(row) { return this.#typed.size ? this.#typed.get(`${row.item}\n${row.source}`) : undefined; }

  /** @param {Row} row @param {string} [text] none to forget it */
  type(row, text) {
    const key = `${row.item}\n${row.source}`;
    if (text === undefined) this.#typed.delete(key);
    else this.#typed.set(key, text);
    if (this.#typed.size) localStorage[this.#key] = JSON.stringify([...this.#typed]);
    else localStorage.removeItem(this.#key);
  }

  /**
   * The chance that a row's draft needs no change, given the confirmations so far.
   * @param {Row} row
   */
  sureness(row) {
    if (row.confirmed) return 1;
    const p = Math.max(0.01, Math.min(row.confidence ?? 0, 0.99));
    return 1 / (1 + (1 - p) / p * Math.exp(-(this.#shifts[row.origin] ?? 0)));
  }
}
