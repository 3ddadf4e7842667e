/** Theories for tests. */
import { loadFile, type Options } from '../../index.ts';
import { outcomeWithin } from '../../testing.ts';

type Files = Readonly<Record<string, string>>;

/** A text without a header gets today's, on its first line. */
export function load(text: string, others: Files = {}) {
  const files: Files = {
    ...others,
    'T.thy': /^\s*theory/.test(text) ? text : `theory T imports Main begin ${text}\nend`,
  };
  return loadFile('T.thy', { read: (path) => files[path], includeDirs: [] });
}

/** Errors and warnings, each as `line severity: message`. */
export function complaints(text: string, others: Files = {}) {
  return load(text, others)
    .diagnostics.filter(({ severity }) => ['error', 'warning'].includes(severity))
    .map(({ line, severity, message }) => `${line} ${severity}: ${message}`);
}

/** Of each lemma. Effort is limited by a count of polls, and not by a clock. */
export function verdicts(text: string, others: Files = {}, options: Partial<Options> = {}) {
  const file = load(text, others);
  const errors = file.diagnostics.filter(({ severity }) => severity === 'error');
  if (errors.length > 0) throw new Error(errors.map(({ line, message }) => `${line}: ${message}`).join('\n'));
  return decided(file, options);
}

function decided(file: ReturnType<typeof load>, options: Partial<Options> = {}) {
  return file.properties.map(({ name }) => {
    return outcomeWithin(file.prepare(name), 3000, options).verdict;
  });
}

/** The statuses in a theory that may have errors. */
export function outcomes(text: string, others: Files = {}) {
  return decided(load(text, others)).map(({ status }) => status);
}

/** Whether each lemma has a meaning. */
export function readings(text: string, others: Files = {}) {
  const file = load(text, others);
  return file.properties.map(({ name }) => file.prepare(name).key !== null);
}

export function statuses(text: string, others: Files = {}) {
  return verdicts(text, others).map(({ status }) => status);
}
