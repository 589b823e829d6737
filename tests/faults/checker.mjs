/**
 * Judges a recorded history. A change is `{ key, version, mark }`: its record, its place among that
 * record's changes, and a text that only one operation writes.
 *
 * @typedef {object} History
 * @property {object[]} operations What clients did: `outcome` is `acknowledged`, `refused` or
 *   `unknown`, `marks` are its changes, and `discarded` those that it must never make.
 * @property {object[]} changes What the database committed. A deletion has `deleted`.
 * @property {object[]} records The tables at the end, as each record's last change.
 * @property {object[]} deliveries Events as they arrived: a change, with the event's `id`.
 * @property {object[]} consumed The changes that an idempotent consumer has worked on.
 * @property {object[]} counts `{ name, expected, actual }` for effects that leave no mark.
 */

export const PROPERTIES = {
  lostWrites: 'Every acknowledged write exists',
  lostEvents: 'Every committed change was delivered',
  phantoms: 'Nothing uncommitted left an event or a change',
  reordered: "Each key's events came in order",
  duplicated: 'Each effect happened once',
};

/** @param {History} history @returns The violations of each property, as sentences. */
export function check(history) {
  return {
    lostWrites: lostWrites(history),
    lostEvents: lostEvents(history),
    phantoms: phantoms(history),
    reordered: reordered(history),
    duplicated: duplicated(history),
  };
}

export const holds = (verdict) => Object.values(verdict).every((found) => found.length === 0);

const nameOf = ({ key, version, mark }) => `${key} version ${version} (${mark})`;

function tally(texts) {
  const counts = new Map();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return counts;
}

const repeated = (texts) => [...tally(texts)].filter(([, count]) => count > 1);

function missingFrom(others, changes) {
  const known = new Set(others.map(nameOf));
  return [...new Set(changes.map(nameOf))].filter((name) => !known.has(name));
}

function lastOfEachKey(changes) {
  const last = new Map();
  for (const change of changes) {
    if (change.version > (last.get(change.key)?.version ?? 0)) last.set(change.key, change);
  }
  return [...last.values()];
}

function lostWrites({ operations, changes, records, counts }) {
  const committed = new Set(changes.map(({ mark }) => mark));
  const standing = lastOfEachKey(changes).filter(({ deleted }) => !deleted);
  const isTorn = ({ marks }) => marks.some((mark) => committed.has(mark));
  return [
    ...operations
      .filter(
        (operation) =>
          operation.outcome === 'acknowledged' ||
          (operation.outcome === 'unknown' && isTorn(operation)),
      )
      .flatMap(({ marks }) => marks.filter((mark) => !committed.has(mark)))
      .map((mark) => `"${mark}" is missing`),
    ...missingFrom(records, standing).map((name) => `${name} is not in its table`),
    ...missingFrom(standing, records).map((name) => `${name} is in its table, against its history`),
    ...counts.filter(({ expected, actual }) => actual < expected).map(describeCount),
  ];
}

function lostEvents({ changes, deliveries, consumed }) {
  return [
    ...missingFrom(deliveries, changes).map((name) => `${name} was not delivered`),
    ...missingFrom(consumed, changes).map((name) => `${name} was not consumed`),
  ];
}

function phantoms({ operations, changes, deliveries, consumed }) {
  const committed = new Set(changes.map(({ mark }) => mark));
  return [
    ...missingFrom(changes, [...deliveries, ...consumed]).map(
      (name) => `${name} was delivered and never committed`,
    ),
    ...operations
      .flatMap(({ outcome, marks, discarded = [] }) =>
        outcome === 'refused' ? [...marks, ...discarded] : discarded,
      )
      .filter((mark) => committed.has(mark))
      .map((mark) => `"${mark}" was refused and yet committed`),
  ];
}

/** Delivery is at least once, so an event may come again. Only its first arrival has a place in the order. */
function reordered({ deliveries }) {
  const [seen, highest, violations] = [new Set(), new Map(), []];
  for (const delivery of deliveries) {
    if (seen.has(nameOf(delivery))) continue;
    seen.add(nameOf(delivery));
    const before = highest.get(delivery.key) ?? 0;
    if (delivery.version > before) highest.set(delivery.key, delivery.version);
    else violations.push(`${nameOf(delivery)} came after version ${before}`);
  }
  return violations;
}

function duplicated({ changes, deliveries, consumed, counts }) {
  const events = new Map(deliveries.map((delivery) => [delivery.id, nameOf(delivery)]));
  return [
    ...repeated(changes.map(({ mark }) => mark)).map(
      ([mark, n]) => `"${mark}" was written ${n} times`,
    ),
    ...repeated(events.values()).map(([name, n]) => `${name} has ${n} event ids`),
    ...repeated(consumed.map(nameOf)).map(([name, n]) => `${name} was consumed ${n} times`),
    ...counts.filter(({ expected, actual }) => actual > expected).map(describeCount),
  ];
}

const describeCount = ({ name, expected, actual }) => `${name}: ${actual} instead of ${expected}`;
