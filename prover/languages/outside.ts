/**
 * Keeps the text of files outside the project out of messages. A project from anyone can import such a file, and its
 * messages may end in a public log. One that loads without an error is a real theory or module, and its definitions are used.
 */
import type { Diagnostic } from '../report.ts';
import { Unsupported } from '../trusted/statement.ts';
import { changed, type Sources } from './sources.ts';
import type { Translation } from './translation.ts';

const NOT_SHOWN =
  'this file is outside the project, so what is wrong here is not shown (to see it, name its folder with --include-dir)';

/**
 * Reads a program as if the outside files that have errors were unreadable. Otherwise messages about the project's
 * files could quote those errors.
 */
export function withoutBrokenOutsiders<P extends Translation>(
  read: (sources: Sources) => P,
  sources: Sources,
): P {
  const program = read(sources);
  const error = program.diagnostics.find(
    ({ severity, file }) => severity === 'error' && sources.isOutside?.(file) && !sources.obstacleAt?.(file),
  );
  if (!error) return program;
  const others = changed(sources, {
    read: (file) => (file === error.file ? undefined : sources.read(file)),
    obstacleAt: (file) => (file === error.file ? 'it has an error' : sources.obstacleAt?.(file)),
  });
  const rest = withoutBrokenOutsiders(read, others);
  return { ...rest, diagnostics: [error, ...rest.diagnostics.filter(({ file }) => file !== error.file)] };
}

/** Does the work, and hides why it is unsupported if the reason lies in an outside file. */
export function redacting<T>(sources: Sources, work: () => T): T {
  try {
    return work();
  } catch (error) {
    const isOutside = error instanceof Unsupported && error.place && sources.isOutside?.(error.place.file);
    throw isOutside ? new Unsupported(NOT_SHOWN, error.place) : error;
  }
}

/** The program, whose diagnostics and reasons give only the place of a fault in an outside file. */
export function redacted<P extends Translation>(program: P, sources: Sources): P {
  const redact = (diagnostic: Diagnostic): Diagnostic =>
    sources.isOutside?.(diagnostic.file)
      ? { ...diagnostic, message: NOT_SHOWN, isOutside: true }
      : diagnostic;
  return {
    ...program,
    diagnostics: program.diagnostics.map(redact),
    properties: program.properties.map((each) => ({
      ...each,
      translate: () => redacting(sources, () => each.translate()),
    })),
    type: (name) => redacting(sources, () => program.type(name)),
    constant: (name) => redacting(sources, () => program.constant(name)),
  };
}
