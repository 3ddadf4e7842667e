/** Makes the bindings of one list of declarations, at top level or local, before any body is looked at. */
import type { Place } from '../../../report.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import type { Binding, Entity } from '../core.ts';
import { SourceError } from '../errors.ts';
import * as syntax from '../syntax/tree.ts';
import { GENERATED } from './scope.ts';
import { suggestion } from './spelling.ts';
import { clause } from './sugar.ts';

/**
 * The source of one binding. A pattern binding such as `(a, b) = e` has one for the whole value and one for each
 * variable.
 */
export interface Source {
  readonly name: syntax.Name;
  readonly clauses: readonly syntax.Clause[];
  readonly place: Place;
  /** A bang pattern evaluates it. */
  readonly forced?: boolean;
  /** Nobody wrote it. */
  readonly derived?: boolean;
  /** For the whole value of a pattern binding, the pattern. */
  readonly pattern?: syntax.Expression;
  /** For what selects from such a value, the source of that. */
  readonly whole?: Source;
  signature?: syntax.Type;
  /** For a method, a signature whose variables its equations can mention. */
  stated?: syntax.Type;
}

export interface Defined {
  readonly binding: Binding;
  readonly source: Source;
}

/** The source of a function. Its `clauses` are read lazily, as those of the Prelude are unpacked on first use. */
export function sourceOf(declaration: Source): Source {
  return {
    name: declaration.name,
    place: declaration.place,
    get clauses() {
      return declaration.clauses;
    },
  };
}

function withoutParentheses(pattern: syntax.Expression): syntax.Expression {
  return pattern.kind === 'parentheses' ? withoutParentheses(pattern.inner) : pattern;
}

/** The sources of the bindings in a list of declarations. `variablesOf` lists the variables that a pattern binds. */
export function sourcesOf(
  declarations: readonly syntax.Declaration[],
  variablesOf: (pattern: syntax.Expression) => readonly syntax.Name[],
): Source[] {
  return declarations.flatMap((declaration, index): Source[] => {
    if (declaration.kind === 'function') return [sourceOf(declaration)];
    if (declaration.kind !== 'pattern') return [];
    const { place } = declaration;
    const pattern = withoutParentheses(declaration.pattern);
    const forced = pattern.kind === 'bang';
    const inner = pattern.kind === 'bang' ? pattern.inner : pattern;
    const clauses = [declaration.clause];
    // In parentheses a variable is a pattern, whose signature does not scope over the value.
    if (
      pattern === declaration.pattern &&
      inner.kind === 'name' &&
      !syntax.isConstructorName(inner.name.text)
    ) {
      return [{ name: inner.name, clauses, place, forced }];
    }
    const generated = (text: string): syntax.Name => ({
      text: text + (index + 1),
      qualifier: GENERATED,
      place,
    });
    const whole: Source = { name: generated('whole'), clauses, pattern, place };
    const part = (name: syntax.Name, against: syntax.Expression, body: syntax.Expression): Source => {
      const subject: syntax.Expression = { kind: 'name', name: whole.name, place };
      const selection = clause([], { kind: 'case', subject, clauses: [clause([against], body)], place });
      return { name, clauses: [selection], whole, place };
    };
    const parts = variablesOf(pattern).map((name) => part(name, inner, { kind: 'name', name, place }));
    const unit: syntax.Expression = { kind: 'name', name: { text: '()', place }, place };
    const check = forced ? [{ ...part(generated('matched'), pattern, unit), forced }] : [];
    return [whole, ...parts, ...check];
  });
}

/** Tells the whole value of each pattern binding which bindings select from it. */
export function attachParts(defined: readonly Defined[]): void {
  for (const { binding, source } of defined) {
    if (source.pattern)
      binding.parts = defined.filter((each) => each.source.whole === source).map((each) => each.binding);
  }
}

/** Attaches each type signature to the source of its binding. A signature that cannot be attached goes to `report`. */
export function attachSignatures(
  declarations: readonly syntax.Declaration[],
  sources: readonly Source[],
  report: (error: SourceError, name: syntax.Name) => void,
): void {
  const byName = new Map(sources.map((source) => [syntax.written(source.name), source]));
  for (const declaration of declarations) {
    if (declaration.kind !== 'signature') continue;
    for (const name of declaration.names) {
      const { text, place } = name;
      const source = byName.get(text);
      if (!source) {
        const advice = (): string => suggestion(text, byName.keys());
        report(new SourceError(`The signature of ${text} has no definition beside it`, place, advice), name);
      } else if (source.signature) report(new SourceError(`${text} has two signatures`, place), name);
      else source.signature = declaration.type;
    }
  }
}

/** Attaches each fixity declaration to the entity that `find` gives, for the names that `isWanted` accepts. */
export function attachFixities(
  declarations: readonly syntax.Declaration[],
  find: (text: string) => Entity | undefined,
  report: (error: SourceError) => void,
  isWanted: (text: string) => boolean = () => true,
): void {
  for (const declaration of declarations) {
    if (declaration.kind !== 'fixity') continue;
    for (const { text, place } of declaration.names.filter((name) => isWanted(name.text))) {
      const entity = find(text);
      if (entity?.fixity) {
        const error = new SourceError(`${text} has two fixities`, place);
        entity.unreadFixity = new Unsupported(error.message, place);
        report(error);
      } else if (entity) entity.fixity = declaration.fixity;
      else report(new SourceError(`The fixity of ${text} has no definition beside it`, place));
    }
  }
}
