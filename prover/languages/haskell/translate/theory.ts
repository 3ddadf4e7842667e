/** The constants of a program. Each is registered when a term first mentions it, and defined when it is asked for. */
import type { Place } from '../../../report.ts';
import { components } from '../../../trusted/components.ts';
import type { ConstantDeclaration, FunctionDefinition } from '../../../trusted/logic/declarations.ts';
import { substituteTypes } from '../../../trusted/logic/substitution.ts';
import { type Constant, subterms, type Term, type Variable } from '../../../trusted/logic/terms.ts';
import {
  BOOL,
  INTEGER,
  substituteType,
  type Type,
  typeSubstitution,
  type TypeVariable,
} from '../../../trusted/logic/types.ts';
import { orUnsupported, Unsupported } from '../../../trusted/statement.ts';
import {
  applyType,
  assign,
  assignment,
  functionType,
  type Monotype,
  type Rigid,
  rigid,
} from '../../inference/types.ts';
import { excessOf } from '../../limits.ts';
import type { Entity } from '../core.ts';
import type { Module } from '../modules/module.ts';
import type { Neighbour } from '../modules/neighbours.ts';
import type { Template } from './fusion/templates.ts';
import { GeneratorInstances, type Role } from './generator-instances.ts';
import type { Copy } from './specialisation.ts';
import { Types } from './types.ts';

export interface Entry {
  /** The entity whose name it is printed with. A crash has none. */
  readonly entity?: Entity;
  readonly label: string;
  readonly place: Place | undefined;
  /** For a method at a type variable, its types. */
  readonly copy?: Copy;
  /** It is a library function that may be lazier than that of base. */
  readonly isRough?: boolean;
  /** For a function that fusion has made, the expression that it equals. */
  readonly template?: Template;
  draft(): ConstantDeclaration;
}

/** Prints terms and types for messages and labels. It is handed in, as no meaning may depend on it. */
export interface Printer {
  term(term: Term, theory: HaskellTheory): string;
  /** The arguments of one clause, side by side. */
  patterns(patterns: readonly Term[], theory: HaskellTheory): string;
  type(type: Type, theory: HaskellTheory): string;
}

export class HaskellTheory {
  readonly root: Module;
  readonly printer: Printer;
  readonly types = new Types();
  /** The operator with which the user wrote a comparison, as the logic has only two of the four. */
  readonly writtenWith = new WeakMap<Term, string>();
  /** The functions and statements that call a library function whose laziness is not quite that of base. */
  readonly rough = new Set<string>();
  /** Those that change the size at which a test generates its values. */
  readonly resizing = new Set<string>();
  readonly #generators: GeneratorInstances;
  readonly #entries = new Map<string, Entry>();
  readonly #drafts = new Map<string, ConstantDeclaration | Unsupported>();
  readonly #finished = new Map<string, ConstantDeclaration>();

  /** `modules` are all the user's own. */
  constructor(root: Module, modules: readonly Module[], neighbours: readonly Neighbour[], printer: Printer) {
    this.root = root;
    this.printer = printer;
    this.#generators = new GeneratorInstances(root, modules, neighbours);
  }

  /** Names an instance of the user's by which a test may generate a type, or observe it as a function's argument. */
  generatorAt(type: Type, role: Role): string | undefined {
    return this.#generators.at(this.monotype(type), role);
  }

  /** Whether some test may generate the type by another instance than the one that the root module sees. */
  hasRivalGenerator(type: Monotype): boolean {
    return this.#generators.hasRival(type);
  }

  /** Names an instance of the user's that may test a property of the type in place of QuickCheck's. */
  testerAt(type: Monotype): string | undefined {
    return this.#generators.at(type, 'test');
  }

  /** The Haskell type that a type of the logic stands for. Its variables are those of `params` that have their names. */
  monotype(type: Type, params: readonly Rigid[] = []): Monotype {
    if (type.kind === 'variable') return params.find(({ name }) => name === type.name) ?? rigid(type.name);
    if (type === BOOL || type === INTEGER) return this.root.scope.preludeType(type.name);
    const args = type.args.map((arg) => this.monotype(arg, params));
    const found = this.types.copyNamed(type.name);
    if (!found) return functionType(args.slice(0, 1), args[1]);
    const types = assignment(found.copy.params, args);
    return applyType(
      found.datatype,
      found.copy.types.map((each) => assign(each, types)),
    );
  }

  register(name: string, entry: Entry): void {
    if (!this.#entries.has(name)) this.#entries.set(name, entry);
  }

  entry(name: string): Entry | undefined {
    return this.#entries.get(name);
  }

  declaration(name: string): ConstantDeclaration {
    if (!this.#finished.has(name)) {
      const unfinished = (each: string): string[] =>
        this.#calls(each).flatMap((callee) => (this.#finished.has(callee.name) ? [] : [callee.name]));
      for (const group of components([name], unfinished)) this.#finish(group.sort());
    }
    return this.#finished.get(name) as ConstantDeclaration;
  }

  /** A declaration that may call what is not finished, and at other types than it will. */
  draft(name: string): ConstantDeclaration {
    const entry = this.#entries.get(name);
    if (!entry) throw new Unsupported(`${name} is not declared`);
    // A draft that has failed leaves its state half made, and is never tried again.
    const draft = this.#drafts.get(name) ?? orUnsupported(() => placed(entry.place, () => entry.draft()));
    this.#drafts.set(name, draft);
    if (draft instanceof Unsupported) throw draft;
    return draft;
  }

  #calls(name: string): Constant[] {
    const draft = this.draft(name);
    const parts = draft.kind === 'function' ? [...subterms(draft.body)] : [];
    return parts.filter((part): part is Constant => part.kind === 'constant' && this.#entries.has(part.name));
  }

  /** Renames the type parameters of mutually recursive functions so that each is called at exactly its own. */
  #finish(group: readonly string[]): void {
    const chosen = new Map<string, readonly Type[]>([[group[0], this.draft(group[0]).typeParams]]);
    for (const [name, params] of chosen) {
      const renaming = typeSubstitution(this.draft(name).typeParams, params);
      for (const callee of this.#calls(name).filter((each) => group.includes(each.name))) {
        const args = callee.typeArgs.map((arg) => substituteType(arg, renaming));
        const earlier = chosen.get(callee.name) ?? args;
        const variables = new Set(args.filter((arg) => arg.kind === 'variable'));
        if (variables.size !== args.length || args.some((arg, i) => arg !== earlier[i])) {
          const { label, place } = this.#entries.get(callee.name) as Entry;
          throw new Unsupported(
            `the polymorphic recursion of ${label} has no meaning in the logic`,
            place,
            'polymorphic recursion',
          );
        }
        chosen.set(callee.name, args);
      }
    }
    for (const [name, params] of chosen) {
      const draft = this.draft(name);
      this.#finished.set(name, draft.kind === 'function' ? renamed(draft, params as TypeVariable[]) : draft);
    }
  }
}

function renamed(definition: FunctionDefinition, typeParams: readonly TypeVariable[]): FunctionDefinition {
  if (typeParams.every((param, i) => param === definition.typeParams[i])) return definition;
  const types = typeSubstitution(definition.typeParams, typeParams);
  const params = definition.params.map((param) => substituteTypes(param, types) as Variable);
  return { ...definition, typeParams, params, body: substituteTypes(definition.body, types) };
}

/**
 * Runs `work`, and gives this place to an `Unsupported` that has none, as one from the library has not. A stack
 * overflow becomes `Unsupported` too.
 */
export function placed<T>(place: Place | undefined, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof RangeError) throw new Unsupported(excessOf('a definition', error), place);
    const isUnplaced = error instanceof Unsupported && !error.place;
    throw isUnplaced ? new Unsupported(error.message, place, error.kind) : error;
  }
}
