/**
 * Keeps the text of files outside the project out of messages. A project from anyone can import such a file, and its
 * messages may end in a public log. One that loads without an error is a real theory or module, and its definitions are used.
 */
import { changed, type FrontEnd, type Program, type Sources } from './languages/program.ts';
import type { Diagnostic } from './report.ts';
import { Unsupported } from './trusted/statement.ts';

const NOT_SHOWN =
  'this file is outside the project, so what is wrong here is not shown (to see it, name its folder with --include-dir)';

/** The same front end, which quotes no outside file. */
export function discreet(frontEnd: FrontEnd): FrontEnd {
  return (path, sources) => redacted(withoutBrokenOutsiders(frontEnd, path, sources), sources);
}

/** Messages about other files could quote an outside file's errors, so the program is read again without that file. */
function withoutBrokenOutsiders(frontEnd: FrontEnd, path: string, sources: Sources): Program {
  const program = frontEnd(path, sources);
  const error = program.diagnostics.find(
    ({ severity, file }) => severity === 'error' && sources.isOutside?.(file) && !sources.obstacleAt?.(file),
  );
  if (!error) return program;
  const others = changed(sources, {
    read: (file) => (file === error.file ? undefined : sources.read(file)),
    obstacleAt: (file) => (file === error.file ? 'it has an error' : sources.obstacleAt?.(file)),
  });
  const rest = withoutBrokenOutsiders(frontEnd, path, others);
  return { ...rest, diagnostics: [error, ...rest.diagnostics.filter(({ file }) => file !== error.file)] };
}

/** The program, whose diagnostics and reasons give only the place of a fault in an outside file. */
export function redacted<P extends Program>(program: P, sources: Sources): P {
  const redact = (diagnostic: Diagnostic): Diagnostic =>
    sources.isOutside?.(diagnostic.file)
      ? { ...diagnostic, message: NOT_SHOWN, isOutside: true }
      : diagnostic;
  function redacting<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      const isOutside = error instanceof Unsupported && error.place && sources.isOutside?.(error.place.file);
      throw isOutside ? new Unsupported(NOT_SHOWN, error.place) : error;
    }
  }
  return {
    ...program,
    diagnostics: program.diagnostics.map(redact),
    properties: program.properties.map((each) => ({
      ...each,
      translate: () => redacting(() => each.translate()),
    })),
    type: (name) => redacting(() => program.type(name)),
    constant: (name) => redacting(() => program.constant(name)),
    value: (expression, evaluate) => redacting(() => program.value(expression, evaluate)),
  };
}
