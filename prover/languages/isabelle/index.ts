/** The Isabelle/HOL front end. */
import type { Diagnostic } from '../../report.ts';
import type { TypeSubstitution } from '../../trusted/logic/types.ts';
import { type Declarations as Program, type Statement, Unsupported } from '../../trusted/statement.ts';
import type { Sources } from '../sources.ts';
import type { Check, Property, Translation } from '../translation.ts';
import type { Lemma } from './commands/lemmas.ts';
import type { Listen } from './commands/listener.ts';
import { placeOf } from './syntax/source.ts';
import { type Read, Theories } from './theories.ts';
import { checksOf } from './translate/checks.ts';
import { Constants } from './translate/constants.ts';
import { Declarations } from './translate/declarations.ts';
import { statementOf } from './translate/statements.ts';

export interface IsabelleFile {
  readonly translation: Translation;
  /** Undefined if the file is missing or is no theory. */
  readonly read: Read | undefined;
  readonly theories: Theories;
  readonly constants: Constants;
  readonly translate: Translate;
}

/** `fixed` gives types to some of the lemma's type variables. */
type Translate = (lemma: Lemma, fixed?: TypeSubstitution) => Statement;

export function translateIsabelle(path: string, sources: Sources, listen: Listen): IsabelleFile {
  const theories = new Theories(sources, listen);
  const read = theories.read(path);
  const diagnostics = read || theories.diagnostics.length > 0 ? theories.diagnostics : [unreadable(path)];
  const constants = new Constants();
  for (const { types, entities } of theories.all) {
    for (const type of types) constants.types.set(type.name, type);
    for (const entity of entities) constants.entities.set(entity.name, entity);
  }
  const declarations = new Declarations(constants);
  const program: Program = {
    type: (name) => declarations.type(name),
    constant: declarations.constant,
    origin: (name) => declarations.origin(name),
  };
  const { hasAxioms, hasStandardImport } = theories;
  const translate: Translate = (lemma, fixed) =>
    statementOf({ constants, declarations: program, hasAxioms, hasStandardImport }, lemma, fixed);
  const checksIn = (isStandard: boolean): readonly Check[] => {
    const files = theories.files.filter((each) => each.isStandard === isStandard);
    const own = theories.all.filter((theory) => files.some((each) => each.theory === theory));
    const entities = own.flatMap((theory) => theory.entities);
    // Isabelle has checked its own theories. But the equations of a `recdef` hold only where its calls descend.
    return isStandard
      ? checksOf(
          constants,
          [],
          entities.filter(({ meaning }) => meaning.kind === 'function' && meaning.relation),
        )
      : checksOf(
          constants,
          own.flatMap(({ types }) => types),
          entities,
        );
  };
  const translation: Translation = {
    diagnostics,
    isSpecification: true,
    properties: read ? propertiesOf(read, translate) : [],
    checks: [...checksIn(true), ...checksIn(false)],
    ...program,
  };
  return { translation, read, theories, constants, translate };
}

/** One for each of the theory's claims. One that has no name, or that of an earlier one, is named by its line. */
export function propertiesOf({ theory, claims }: Read, translateLemma: Translate): Property[] {
  const taken = new Set<string>();
  return claims.map(({ name: given, text, span, lemma }): Property => {
    const place = placeOf(span);
    const names = [
      given ?? [],
      `${given ?? 'lemma'}@${place.line}`,
      `${given ?? 'lemma'}@${place.line}:${place.column}`,
    ].flat();
    const name = names.find((each) => !taken.has(each)) as string;
    const cites =
      lemma instanceof Unsupported ? [] : [...lemma.hints.words].filter((word) => taken.has(word));
    taken.add(name);
    let statement: Statement | undefined;
    const translate = (): Statement => {
      if (lemma instanceof Unsupported) throw lemma;
      return (statement ??= translateLemma(lemma));
    };
    return {
      name,
      qualifiedName: `${theory.name}.${name}`,
      place,
      show: () => text,
      cites,
      translate,
    };
  });
}

function unreadable(file: string): Diagnostic {
  const start = { line: 1, column: 1 };
  return { severity: 'error', message: 'the file cannot be read', file, ...start, end: start };
}
