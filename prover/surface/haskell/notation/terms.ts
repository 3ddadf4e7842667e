/** Terms of the logic as Haskell. */
import { CONS, isTupleName, NIL } from '../../../languages/haskell/builtins.ts';
import type { Entity } from '../../../languages/haskell/core.ts';
import { isFloating } from '../../../languages/haskell/opaque-types.ts';
import { LAST_CHARACTER, quoted } from '../../../languages/haskell/syntax/escapes.ts';
import { isOperatorName } from '../../../languages/haskell/syntax/tree.ts';
import { isPatternFailure } from '../../../languages/haskell/translate/definition.ts';
import { unfolded } from '../../../languages/haskell/translate/fusion/templates.ts';
import { opaqueAt } from '../../../languages/haskell/translate/opaque-values.ts';
import type { HaskellTheory } from '../../../languages/haskell/translate/theory.ts';
import { CHAR } from '../../../languages/haskell/translate/types.ts';
import type { Formula } from '../../../report.ts';
import { FALSE, operands } from '../../../trusted/logic/formulas.ts';
import {
  apply,
  argsOf,
  type Constant,
  headName,
  headOf,
  type Lambda,
  type Literal,
  subterms,
  type Term,
  type Variable,
  variable,
} from '../../../trusted/logic/terms.ts';
import { BOOL, type NamedType, type Type, uncurry } from '../../../trusted/logic/types.ts';
import { separated } from '../../formulas.ts';
import type { VariableNamer } from '../../writing/names.ts';
import { abstractText } from './abstract-values.ts';
import { type Calling, containerText } from './containers.ts';
import { entityOf, spell, spellEntity, type Spelling, UNEQUAL, ZENO_EQUALS } from './names.ts';
import type { Printing } from './printing.ts';
import { CONVERSES, sugared } from './sugar.ts';
import { atLeast, ATOM, infixed, joined, juxtaposed, marked, OPEN, operand, type Text } from './text.ts';

export interface Manner {
  /** The part whose occurrences are marked. */
  readonly focus?: Term;
  /** All but constructors and numbers is shown as `_`. */
  readonly asPattern?: boolean;
  /** The term is put in parentheses unless it binds at least so tightly. */
  readonly precedence?: number;
  /** For a text that is to be compiled, and not only read. */
  readonly source?: SourceStyle;
}

export interface SourceStyle {
  readonly speller: {
    value(entity: Entity): Spelling;
    /** For a name of the standard library. */
    standard(label: string): Spelling;
  };
  readonly namer: VariableNamer;
  /** If given, the terms whose types nothing else may fix are annotated with it. */
  readonly annotation?: (type: Type) => string;
}

const NEGATIVE = 6;
const DOMAIN = 'domain ';

export function showTerm(term: Term, theory: HaskellTheory, manner: Manner = {}): Formula {
  const shown = new Printer(term, theory, manner).statement(term);
  const { text, marks } = atLeast(manner.precedence ?? OPEN, shown);
  return { text, marks };
}

function atom(text: string): Text {
  return joined(ATOM, text);
}

class Printer {
  readonly #theory: HaskellTheory;
  readonly #manner: Manner;
  /** The names that a bound variable must avoid. */
  readonly #taken: Set<string>;
  /** The types at which the term uses an `==` of the program's, from which an equation must be told apart. */
  readonly #compared: Set<Type>;
  readonly #printing: Printing;
  readonly #calling: Calling = {
    call: (entity, args) =>
      this.#call(this.#manner.source?.speller.value(entity) ?? spellEntity(entity, this.#theory), args),
    fromList: (entity) => this.#manner.source?.speller.value(entity).text ?? entity.label,
  };

  constructor(term: Term, theory: HaskellTheory, manner: Manner) {
    this.#theory = theory;
    this.#manner = manner;
    this.#printing = {
      theory,
      focus: manner.focus,
      standard: (label) => this.#standard({ text: label }).text,
      show: this.#show.bind(this),
      opened: this.#opened.bind(this),
    };
    const constants = [...subterms(term)].filter((part) => part.kind === 'constant');
    const rivals = constants.filter(({ name }) => entityOf(name, theory)?.label === '==');
    this.#compared = new Set(rivals.map(({ type }) => uncurry(type).from[0]));
    this.#taken = new Set([
      ...term.variables.map(({ name }) => name),
      ...constants.map((each) => spell(each, theory).text),
    ]);
  }

  statement(term: Term): Text {
    const [predicate] = operands('forall', term) ?? [];
    return predicate ? this.#opened(predicate, 1, (_, body) => this.statement(body)) : this.#show(term);
  }

  #show(term: Term): Text {
    const text = this.#unmarked(term);
    const annotation = this.#manner.source?.annotation;
    if (annotation && mayBeAmbiguous(term))
      return joined(ATOM, '(', atLeast(0, text), ` :: ${annotation(term.type)})`);
    return term === this.#manner.focus ? marked(text) : text;
  }

  #spell(head: Pick<Constant, 'name' | 'typeArgs'>): Spelling {
    const entity = entityOf(head.name, this.#theory);
    const usual = spell(head, this.#theory);
    return entity ? (this.#manner.source?.speller.value(entity) ?? usual) : this.#standard(usual);
  }

  #standard(usual: Spelling): Spelling {
    return this.#manner.source?.speller.standard(usual.text) ?? usual;
  }

  #unmarked(term: Term): Text {
    const head = headOf(term);
    const args = argsOf(term);
    const built =
      head.kind === 'constant' && (head.type === BOOL || this.#theory.types.constructorNamed(head.name));
    if (this.#manner.asPattern && !built && head.kind !== 'literal') return atom('_');
    switch (head.kind) {
      case 'literal': {
        const opaque = opaqueAt(head.type, this.#theory);
        return opaque && !isFloating(opaque) ? atom('_') : number(head);
      }
      case 'lambda':
        return this.#lambda(head);
      case 'constant':
        return this.#special(head, args, term) ?? this.#call(this.#spell(head), args);
      case 'variable':
        return this.#call({ text: isOperatorName(head.name) ? `(${head.name})` : head.name }, args);
      default:
        return this.#call({ text: '_' }, args);
    }
  }

  #call({ text, fixity }: Spelling, args: readonly Term[]): Text {
    const shown = args.map((arg) => this.#show(arg));
    if (!fixity) return juxtaposed(atom(text), shown);
    if (args.length === 0) return atom(`(${text})`);
    if (args.length === 1) return joined(ATOM, '(', operand(shown[0], 'left', fixity), ` ${text})`);
    return juxtaposed(infixed(shown[0], text, shown[1], fixity), shown.slice(2));
  }

  #special(head: Constant, args: readonly Term[], term: Term): Text | undefined {
    const { name } = head;
    const [first, second] = args;
    const constructor = this.#theory.types.constructorNamed(name);
    if (constructor === CONS || constructor === NIL) return this.#list(term);
    if (
      constructor &&
      isTupleName(constructor.label) &&
      args.length > 0 &&
      args.length === constructor.selectors.length
    ) {
      return joined(ATOM, '(', this.#each(args), ')');
    }
    const container = this.#manner.asPattern ? undefined : containerText(term, this.#printing, this.#calling);
    if (container) return container;
    const abstract = this.#manner.asPattern ? undefined : abstractText(term, this.#printing, this.#calling);
    if (abstract) return abstract;
    const { template } = this.#theory.entry(name.replace(DOMAIN, '')) ?? {};
    if (template) {
      const text = this.#unmarked(unfolded(term, template));
      return name.startsWith(DOMAIN) ? juxtaposed(atom('terminates'), [text]) : text;
    }
    if (isPatternFailure(name)) return atom('patternFailure');
    if (this.#theory.entry(name) && !entityOf(name, this.#theory)) return atom('undefined');
    if (name.startsWith(DOMAIN)) {
      const fn = spell({ name: name.slice(DOMAIN.length), typeArgs: [] }, this.#theory);
      return juxtaposed(atom('terminates'), [this.#call(fn, args)]);
    }
    const sweet = this.#manner.asPattern ? undefined : sugared(term, this.#printing);
    if (sweet) return sweet;
    if (name.startsWith('case ') && first) return this.#case(first, args.slice(1));
    if (name === 'not' && args.length === 1) return this.#negation(first);
    if ((name === 'forall' || name === 'exists') && first) {
      return this.#opened(first, 1, ([v], body) => joined(OPEN, `${name} ${v.name}. `, this.#show(body)));
    }
    if (args.length < 2) return undefined;
    if (name === '=' && second === FALSE) return this.#negation(first);
    if (name === '=' && this.#compared.has(first.type)) return this.#call(ZENO_EQUALS, args);
    if (name === 'let') {
      return juxtaposed(
        this.#show(apply(head, [first, second])),
        args.slice(2).map((arg) => this.#show(arg)),
      );
    }
    if (name === 'subtract' && first.kind === 'literal' && first.value === 0n)
      return this.#call(this.#standard({ text: 'negate' }), [second]);
    return undefined;
  }

  #negation(formula: Term): Text {
    const sides = formula === this.#manner.focus ? undefined : operands('=', formula);
    return sides && !this.#compared.has(sides[0].type)
      ? this.#call(this.#standard(UNEQUAL), sides)
      : this.#call(this.#standard({ text: 'not' }), [formula]);
  }

  #each(terms: readonly Term[]): Formula {
    return separated(
      terms.map((term) => this.#show(term)),
      ', ',
    );
  }

  #list(whole: Term): Text | undefined {
    const items: Term[] = [];
    let rest = whole;
    const constructorOf = (term: Term): unknown =>
      this.#theory.types.constructorNamed((headOf(term) as Constant).name);
    const hidden = (term: Term): boolean => term !== whole && term === this.#manner.focus;
    for (
      ;
      constructorOf(rest) === CONS && argsOf(rest).length === 2 && !hidden(rest);
      rest = argsOf(rest)[1]
    ) {
      items.push(argsOf(rest)[0]);
    }
    if (constructorOf(rest) !== NIL || hidden(rest)) {
      const fixity = CONS.fixity;
      if (!fixity || items.length === 0) return undefined;
      return items.reduceRight(
        (tail, item) => infixed(this.#show(item), ':', tail, fixity),
        this.#show(rest),
      );
    }
    const codes = items.flatMap((item) =>
      item.kind === 'literal' && isCharacter(item) ? [Number(item.value)] : [],
    );
    const string = (whole.type as NamedType).args[0] === CHAR && codes.length === items.length;
    return string ? atom(quoted(codes, '"')) : joined(ATOM, '[', this.#each(items), ']');
  }

  #case(subject: Term, args: readonly Term[]): Text | undefined {
    const constructors = this.#theory.types.constructorsOf(subject.type);
    if (args.length < constructors.length) return undefined;
    const extra = args.slice(constructors.length).map((arg) => this.#show(arg));
    if (subject.type === BOOL) {
      const [no, yes] = args.slice(0, 2).map((branch) => this.#show(branch));
      return juxtaposed(joined(OPEN, 'if ', this.#show(subject), ' then ', yes, ' else ', no), extra);
    }
    const branches = constructors.map((constructor, i) =>
      this.#opened(args[i], uncurry(constructor.type).from.length, (fields, body) => {
        const pattern = apply(
          constructor,
          fields.map((field) => used(field, body)),
        );
        return joined(OPEN, this.#unmarked(pattern).text, ' -> ', this.#show(body));
      }),
    );
    return juxtaposed(
      joined(OPEN, 'case ', this.#show(subject), ' of { ', separated(branches, '; '), ' }'),
      extra,
    );
  }

  #lambda(fn: Lambda): Text {
    let count = 0;
    for (let body: Term = fn; body.kind === 'lambda'; body = body.body) count++;
    return this.#opened(fn, count, (variables, body) => {
      const parameters = variables.map((each) => used(each, body).name).join(' ');
      return this.#section(variables, body) ?? joined(OPEN, `\\${parameters} -> `, this.#show(body));
    });
  }

  /** A lambda that only hands its variables to an operator. */
  #section(variables: readonly Variable[], body: Term): Text | undefined {
    const head = headOf(body);
    const [left, right, ...more] = argsOf(body);
    if (head.kind === 'constant' && head.name === 'not' && variables.length === 1 && left === variables[0])
      return atom(this.#printing.standard('not'));
    const comparison = head.kind === 'constant' && right ? CONVERSES.get(head.name) : undefined;
    if (comparison && variables.length === 1 && right === variables[0] && !left.variables.includes(right))
      return joined(ATOM, `(${this.#printing.standard(comparison)} `, atLeast(5, this.#show(left)), ')');
    if (head.kind !== 'constant' || !spell(head, this.#theory).fixity || !right || more.length > 0)
      return undefined;
    const spelling = this.#spell(head);
    const [first, second] = variables;
    if (variables.length === 2 && left === first && right === second) return this.#call(spelling, []);
    if (variables.length > 1) return undefined;
    if (right === first && !left.variables.includes(first)) return this.#call(spelling, [left]);
    if (left !== first || right.variables.includes(first) || !spelling.fixity || spelling.text === '-')
      return undefined;
    return joined(ATOM, `(${spelling.text} `, operand(this.#show(right), 'right', spelling.fixity), ')');
  }

  /** Applies a function to new variables, which keep their names while `show` runs. */
  #opened(fn: Term, count: number, show: (variables: readonly Variable[], body: Term) => Text): Text {
    let inner: Term | undefined = fn;
    const types = uncurry(fn.type).from.slice(0, count);
    const variables = types.map((type) => {
      const binder = inner?.kind === 'lambda' ? inner : undefined;
      inner = binder?.body;
      return this.#fresh(binder?.hint ?? 'x', type);
    });
    const text = show(variables, apply(fn, variables));
    for (const { name } of variables) this.#taken.delete(name);
    return text;
  }

  #fresh(hint: string, type: Type): Variable {
    const stem = /^[\p{Ll}_][\p{L}\p{N}_']*$/u.test(hint) && hint !== '_' ? hint : 'x';
    let name = this.#manner.source?.namer(hint, this.#taken) ?? stem;
    for (let n = 1; this.#taken.has(name); n++) name = stem.replace(/\d*$/, String(n));
    this.#taken.add(name);
    return variable(name, type);
  }
}

/** A number, a conversion or a polymorphic constant such as `[]`, whose type an annotation can state. */
function mayBeAmbiguous(term: Term): boolean {
  const isPolymorphic = term.kind === 'constant' && term.typeArgs.length > 0;
  const isOpen =
    isPolymorphic || (term.kind === 'literal' && !isCharacter(term)) || headName(term) === 'convert';
  return isOpen && term.type.variables.length === 0;
}

function used(candidate: Variable, body: Term): Variable {
  return body.variables.includes(candidate) ? candidate : variable('_', candidate.type);
}

function isCharacter({ type, value }: Literal): boolean {
  return type === CHAR && value >= 0n && value <= LAST_CHARACTER;
}

function number(term: Literal): Text {
  if (isCharacter(term)) return atom(quoted([Number(term.value)], "'"));
  return joined(term.value < 0n ? NEGATIVE : ATOM, String(term.value));
}
