/** The SMT-LIB and TIP front end. */
import type { Diagnostic } from '../../report.ts';
import { Unsupported } from '../../trusted/statement.ts';
import type { Sources } from '../sources.ts';
import type { Translation } from '../translation.ts';
import { propertiesOf } from './properties.ts';
import { readScript, type Script } from './script.ts';
import { Versions } from './versions.ts';

export interface SmtlibFile {
  readonly translation: Translation;
  readonly script: Script;
  readonly versions: Versions;
}

export function translateSmtlib(path: string, sources: Sources): SmtlibFile {
  const text = sources.read(path);
  const script = readScript(path, text ?? '');
  const { environment } = script;
  const versions = new Versions(environment);
  const translation: Translation = {
    diagnostics: text === undefined ? [unreadable(path)] : script.diagnostics,
    isSpecification: true,
    properties: propertiesOf(script, versions),
    type: (name) => environment.datatypes.get(name) ?? undeclared(name),
    constant: (name) => versions.declaration(name) ?? undeclared(name),
    origin: (name) => environment.origin(name),
  };
  return { translation, script, versions };
}

function unreadable(file: string): Diagnostic {
  const start = { line: 1, column: 1 };
  return { severity: 'error', message: 'the file cannot be read', file, ...start, end: start };
}

function undeclared(name: string): never {
  throw new Unsupported(`${name} is not declared`);
}
