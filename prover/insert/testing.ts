/** Proves lemmas and inserts them into texts, for tests. */
import { loadFile } from '../index.ts';
import { outcomeWithin } from '../testing.ts';
import { withEdit } from './edits.ts';

export function open(path, text, others = {}) {
  const files = { ...others, [path]: text };
  return loadFile(path, { read: (name) => files[name.replace(/^\.\//, '')], includeDirs: [] });
}

export function decide(file, name, limit = 20_000) {
  return outcomeWithin(file.prepare(name), limit);
}

/** The certificate of the text's last property. */
export function entryOf(path, text, others = {}) {
  const file = open(path, text, others);
  const { findings, verdict } = decide(file, file.properties.at(-1).name);
  if (findings.length === 0)
    throw new Error(JSON.stringify([file.diagnostics, verdict.status, verdict.reason]));
  return findings.at(-1).certificate;
}

/** The edited text, or else the reason why there is none. */
export function inserted(path, text, lemmas, others = {}) {
  const { edits, reason } = open(path, text, others).restate(lemmas);
  return reason ?? edits.reduce(withEdit, text);
}

export function statuses(path, text, others = {}) {
  const file = open(path, text, others);
  const errors = file.diagnostics.filter(({ severity }) => severity === 'error');
  return [
    ...errors.map(({ message }) => message),
    ...file.properties.map(({ name }) => decide(file, name).verdict.status),
  ];
}
