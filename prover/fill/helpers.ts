/** States the lemmas that a proof needs and the theory lacks. */
import { normalForm } from '../insert/normal-form.ts';
import type { Entity } from '../languages/isabelle/entities.ts';
import type { Read } from '../languages/isabelle/theories.ts';
import { changed, type Sources } from '../languages/sources.ts';
import { freeLabelsOf, wordingsOf } from '../surface/isabelle/writing/lemmas.ts';
import { freeName, plainName } from '../surface/writing/names.ts';
import type { Conjecture } from '../trusted/logic/conjecture.ts';
import { forall, implies } from '../trusted/logic/formulas.ts';
import { substitute, substituteTypes, typeVariablesOf } from '../trusted/logic/substitution.ts';
import {
  bound,
  constant,
  subterms,
  type Term,
  transformer,
  type Variable,
  variable,
} from '../trusted/logic/terms.ts';
import { INTEGER, namedType, type Type, typeVariable } from '../trusted/logic/types.ts';
import { ifSupported } from '../trusted/statement.ts';
import { isOfMain } from './definitions.ts';
import { mainFacts } from './facts.ts';
import { isPrivate, type Names, type Phrasing } from './phrasing.ts';
import { type Entry, type Reading, translated } from './reading.ts';
import { Refusal } from './refusal.ts';
import { mentions } from './terms.ts';

export interface Stated {
  readonly name: string;
  /** The command, up to its proof. */
  readonly statement: string;
  readonly names: Names;
}

const ORDERED = typeVariable("'ordered");

export function hasIntegers(type: Type): boolean {
  return type === INTEGER || (type.kind === 'named' && type.args.some(hasIntegers));
}

/** The same for two formulas that differ only in the names of their variables and type variables. */
function canonical(formula: Term): Term {
  const closed = normalForm(forall(formula.variables, formula));
  return substituteTypes(
    closed,
    new Map(typeVariablesOf(closed).map((each, i) => [each, typeVariable(`'${i}`)])),
  );
}

export class Helpers {
  readonly #reading: Reading;
  readonly #phrasing: Phrasing;
  readonly #path: string;
  readonly #sources: Sources;
  readonly #isFree: (name: string) => boolean;
  readonly #taken: Set<string | undefined>;

  constructor(reading: Reading, phrasing: Phrasing, path: string, sources: Sources) {
    this.#reading = reading;
    this.#phrasing = phrasing;
    this.#path = path;
    this.#sources = sources;
    this.#isFree = freeLabelsOf(reading.file.read as Read);
    this.#taken = new Set([...reading.entries, ...mainFacts()].map(({ name }) => name));
  }

  /** The first wording that is read as the lemma above `place`. Throws a `Refusal` if there is none.
   * If it `isOrdered`, `int` stands for any linear order. */
  state({ premises, conclusion }: Conjecture, place: Entry, isOrdered: boolean): Stated {
    const phrasing = this.#phrasing;
    const { constants, translation } = this.#reading.file;
    const formula = implies(premises, conclusion);
    if ([...subterms(formula)].some((part) => this.#isOfLocale(part)))
      throw new Refusal('it needs a lemma about the functions of a locale');
    if (mentions(formula, isPrivate))
      throw new Refusal('it needs a lemma about a function that the prover has defined for itself');
    const names = new Map<Variable, string>();
    for (const each of [...conclusion.variables, ...formula.variables])
      if (!names.has(each)) names.set(each, phrasing.nameFor(each, new Set(names.values())));
    const named = new Map([...names].map(([each, name]) => [each, variable(name, each.type)]));
    const general = (term: Term): Term => (isOrdered ? this.#atAnyOrder(term) : term);
    const shown = (term: Term): Term => phrasing.withSuccessors(general(substitute(term, named)));
    const lemma = {
      sorts: new Map(general(formula) === formula ? [] : [[ORDERED, 'linorder']]),
      sets: new Set([...names].flatMap(([each, name]) => (phrasing.isSet(each) ? name : []))),
      variables: [...named.values()].map(general) as Variable[],
      premises: premises.map(shown),
      conclusion: shown(conclusion),
    };
    const name = this.#nameFor(premises, conclusion);
    const text = this.#sources.read(this.#path) as string;
    const wordings = ifSupported(() =>
      wordingsOf(lemma, name, place.read, constants, translation.origin, text),
    );
    const statement = wordings?.find((each) => this.#readAbove(place, each) === canonical(general(formula)));
    if (statement === undefined) throw new Refusal('it needs a lemma that cannot be stated above it');
    this.#taken.add(name);
    return { name, statement, names };
  }

  #isOfLocale(term: Term): boolean {
    const entity = this.#reading.definitions.entityOf(term);
    return entity !== undefined && !isOfMain(entity) && entity.label.includes('.');
  }

  /** The term with a type variable for `int`. Throws a `Refusal` if it has arithmetic there. */
  #atAnyOrder(term: Term): Term {
    const { constants } = this.#reading.file;
    const retype = (type: Type): Type =>
      type === INTEGER ? ORDERED : type.kind === 'named' ? namedType(type.name, type.args.map(retype)) : type;
    const leafAt = (leaf: Term): Term => {
      if (leaf.kind === 'variable') return variable(leaf.name, retype(leaf.type));
      if (leaf.kind === 'bound') return bound(leaf.index, retype(leaf.type));
      if (!hasIntegers(leaf.type)) return leaf;
      if (leaf.kind !== 'constant' || /^(?:add|subtract|multiply|divide|modulo|convert)$/.test(leaf.name))
        throw new Refusal('it was proved of the integers, by a lemma that has no meaning in other orders');
      const order = { less: 'Main.less', atMost: 'Main.less_eq' }[leaf.name];
      const entity = order ? constants.entities.get(order) : constants.instances.get(leaf.name)?.entity;
      return entity
        ? constants.at(entity, retype(leaf.type))
        : constant(leaf.name, leaf.typeArgs.map(retype), retype(leaf.type));
    };
    return transformer(() => false, leafAt, retype)(term);
  }

  #readAbove({ command: { keyword }, blocks }: Entry, statement: string): Term | undefined {
    const before = keyword.source.text.slice(0, keyword.start);
    const text = `${before}${statement} sorry ${'end '.repeat(blocks.length + 1)}`;
    const read = (path: string): string | undefined =>
      path === this.#path ? text : this.#sources.read(path);
    const { properties } = translated(this.#path, changed(this.#sources, { read })).translation;
    const formula = ifSupported(() => properties.at(-1)?.translate().formula);
    return formula && canonical(this.#phrasing.plain(formula));
  }

  /**
   * After the first functions in it, as `exec_append`, or else as `even_imp_double` after a premise. One about `Main` alone
   * must not hide a fact of `Main`'s.
   */
  #nameFor(premises: readonly Term[], conclusion: Term): string {
    const { definitions } = this.#reading;
    const entitiesIn = (term: Term): readonly Entity[] =>
      [...subterms(term)].flatMap((part) => (part.kind === 'constant' && definitions.entityOf(part)) || []);
    const isFunction = ({ meaning }: Entity): boolean => meaning.kind !== 'constructor';
    const entities = entitiesIn(conclusion);
    const [first, second] = new Set([...entities.filter(isFunction), ...entities]);
    const given = premises.flatMap(entitiesIn).find((each) => isFunction(each) && each !== first);
    const parts = (second || !given ? [first, second] : [given, first]).filter((each) => each !== undefined);
    const labels = parts
      .map(({ label }) => plainName(label.replace(/^.*\.|_at_.*/g, '')))
      .filter((each) => /^[A-Za-z]/.test(each));
    const isTelling = labels.length > 1 && parts.some((each) => !isOfMain(each));
    const stem = isTelling ? labels.join(second ? '_' : '_imp_') : [...labels, 'aux'].join('_');
    return freeName(stem, (name) => this.#isFree(name) && !this.#taken.has(name));
  }
}
