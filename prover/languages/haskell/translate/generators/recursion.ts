/**
 * The draws of a recursive generator are a datatype with a constructor for each way through its body. One function says
 * whether they fit, and another builds the value. Both recur on the draws, so they end, and an induction on the draws is
 * one over the generator.
 */
import { and, caseOf } from '../../../../trusted/logic/formulas.ts';
import { Names, typeVariablesOf } from '../../../../trusted/logic/substitution.ts';
import {
  apply,
  binder,
  type Constant,
  constant,
  lambda,
  type Term,
  transformer,
  type Variable,
  variable,
} from '../../../../trusted/logic/terms.ts';
import {
  arrow,
  BOOL,
  isArrow,
  namedType,
  sameItems,
  type Type,
  type TypeVariable,
  uncurry,
} from '../../../../trusted/logic/types.ts';
import { Unsupported } from '../../../../trusted/statement.ts';
import { applyType, functionType, rigid } from '../../../inference/types.ts';
import type { Constructor, DataType } from '../../core.ts';
import { LITERALLY } from '../definition.ts';
import type { HaskellTheory } from '../theory.ts';
import { constructorOf } from '../unwrapping.ts';
import { formOf, LOGIC, type Reducer } from './forms.ts';
import type { Drawing } from './plans.ts';

/** A call of a generator, as a closed function of its data. Calls that have the same shape are calls of one definition. */
export interface Call {
  readonly shape: Term;
  readonly args: readonly Term[];
}

export function callOf(generator: Term, reducer: Reducer, theory: HaskellTheory): Call {
  const params: Variable[] = [];
  const args: Term[] = [];
  /** A closed term stays in the shape, unless it is handed to a function that may hand on another. */
  function visit(term: Term, isArgument: boolean, isInner: boolean): Term {
    const isData = !reducer.isStatic(term.type) && !isArrow(term.type) && term.loose === 0;
    if (term.kind === 'variable' || (isData && (isArgument || term.variables.length > 0))) {
      args.push(term);
      return (params[params.length] = variable(`p${params.length}`, term.type));
    }
    if (isData) return term;
    if (term.kind === 'lambda') return binder(term.hint, term.domain, visit(term.body, false, true));
    if (term.kind !== 'application') return term;
    const isCall = !isInner && !formOf(term, theory) && !constructorOf(term, theory);
    const head = visit(term.head, false, isInner);
    return apply(
      head,
      term.args.map((arg) => visit(arg, isCall, isInner)),
    );
  }
  const body = visit(generator, false, false);
  return { shape: lambda(params, body), args };
}

/** A recursive generator. Its last parameter is the size. */
export class Recursion {
  /** That of its datatype, which is the same in the literal reading. */
  readonly name: string;
  readonly label: string;
  readonly typeParams: readonly TypeVariable[];
  readonly type: Type;
  readonly params: readonly Variable[];
  readonly fits: Constant;
  readonly build: Constant;
  paths: readonly Drawing[] = [];

  /** `key` tells it from other definitions of the same shape. `outer` is the one in whose body it is met. */
  constructor(
    shape: Term,
    params: readonly Variable[],
    { label, key, literal }: { readonly label: string; readonly key: string; readonly literal: boolean },
    outer: Recursion | undefined,
  ) {
    const text = `${outer?.name} ${key} ${spelled(shape)}`.replaceAll(LITERALLY, '');
    this.name = `${LOGIC}.draws${digest(text)}`;
    this.label = /^\p{L}/u.test(label) ? label[0].toUpperCase() + label.slice(1) : 'Draws';
    this.typeParams = outer?.typeParams ?? typeVariablesOf(shape);
    this.type = namedType(this.name, this.typeParams);
    this.params = params;
    const from = [...params.map(({ type }) => type), this.type];
    const named = (role: string, result: Type): Constant =>
      constant(`${this.name} ${role}${literal ? LITERALLY : ''}`, this.typeParams, arrow(from, result));
    const generator = uncurry(shape.type).to;
    this.fits = named('fits', BOOL);
    this.build = named('build', generator.kind === 'named' ? generator.args[0] : generator);
  }

  drawing(args: readonly Term[], draws: Variable, canFit: boolean): Drawing {
    const all = [...args, draws];
    return { draws: [draws], fits: [apply(this.fits, all)], value: apply(this.build, all), canFit };
  }
}

function spelled(term: Term): string {
  const type = (each: Type): string =>
    each.kind === 'variable' ? each.name : `(${[each.name, ...each.args.map(type)].join(' ')})`;
  switch (term.kind) {
    case 'application':
      return `(${[term.head, ...term.args].map(spelled).join(' ')})`;
    case 'lambda':
      return `(\\${type(term.domain)} ${spelled(term.body)})`;
    case 'bound':
      return `#${term.index}`;
    case 'literal':
      return `${term.value}${type(term.type)}`;
    default:
      return `"${term.name}"${type(term.type)}${term.kind === 'constant' ? term.typeArgs.map(type).join() : ''}`;
  }
}

/** FNV-1a of 64 bits. */
function digest(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (let i = 0; i < text.length; i++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(i))) * 0x100000001b3n);
  return hash.toString(36);
}

/**
 * Declares generators that may call one another. Their functions take only the parameters that they need, and the
 * result rewrites a call to match. Throws `Unsupported` if some generator has no finite draws.
 */
export function declareRecursions(group: readonly Recursion[], theory: HaskellTheory): (term: Term) => Term {
  const endless = new Set(group.map(({ type }) => type));
  const ends = ({ paths }: Recursion): boolean =>
    paths.some(({ draws }) => draws.every(({ type }) => !endless.has(type)));
  for (let round = 0; round < group.length; round++)
    for (const each of group.filter(ends)) endless.delete(each.type);
  if (endless.size > 0) throw new Unsupported('a generator that never ends is not covered');
  declareDraws(group, theory);

  const functions = group.flatMap((recursion) => {
    const { params, paths, type, label } = recursion;
    const draws = new Names(params).fresh('draws', type);
    const definition = (head: Constant, role: string, of: (path: Drawing) => Term): Definition => {
      const branches = paths.map((path) => lambda(path.draws, of(path)));
      const body = caseOf(draws, branches, of(paths[0]).type);
      return { head, label: role + label, params: [...params, draws], needed: [draws], body };
    };
    return [
      definition(recursion.fits, 'fits', ({ fits }) => and(fits)),
      definition(recursion.build, 'build', ({ value }) => value),
    ];
  });
  const shortened = (term: Term): Term =>
    transformer(
      () => false,
      (leaf) => {
        const found = functions.find(({ head }) => head === leaf);
        if (!found) return leaf;
        const { head, params, needed, body } = found;
        const type = arrow(
          needed.map((each) => each.type),
          body.type,
        );
        return lambda(params, apply(constant(head.name, head.typeArgs, type), needed));
      },
    )(term);
  for (let isSettled = false; !isSettled;) {
    isSettled = true;
    for (const each of functions) {
      const { variables } = shortened(each.body);
      const needed = each.params.filter((param) => variables.includes(param));
      isSettled &&= needed.length === each.needed.length;
      each.needed = needed;
    }
  }
  for (const { head, label, needed, body } of functions) {
    const { name } = head;
    const typeParams = head.typeArgs as readonly TypeVariable[];
    const draft = { kind: 'function', name, typeParams, params: needed, body: shortened(body) } as const;
    const entity = { name, label, place: undefined };
    theory.register(name, { ...entity, entity, draft: () => draft });
  }
  return shortened;
}

interface Definition {
  readonly head: Constant;
  readonly label: string;
  readonly params: readonly Variable[];
  needed: readonly Variable[];
  readonly body: Term;
}

function declareDraws(group: readonly Recursion[], theory: HaskellTheory): void {
  const fresh = group.filter(({ name }) => !theory.types.copyNamed(name));
  const datatypes = fresh.map(({ name, label, typeParams, paths }) => {
    const params = typeParams.map((each) => rigid(each.name));
    const datatype: DataType = { kind: 'constant', name, label, place: undefined, params, constructors: [] };
    const constructorFor = ({ draws }: Drawing, index: number): Constructor => ({
      kind: 'constructor',
      name: `${name} ${index}`,
      label: `${label}${index + 1}`,
      place: undefined,
      datatype,
      index,
      selectors: draws.map(() => undefined),
    });
    datatype.constructors.push(...paths.map(constructorFor));
    theory.types.logical(applyType(datatype, params));
    return datatype;
  });
  datatypes.forEach((datatype, i) => {
    const { params, constructors } = datatype;
    for (const constructor of constructors) {
      const fields = fresh[i].paths[constructor.index].draws.map(({ type }) => theory.monotype(type, params));
      const type = functionType(fields, applyType(datatype, params));
      constructor.scheme = { variables: params, context: [], type };
    }
  });
  const isAsDeclared = ({ type, paths }: Recursion): boolean =>
    sameItems(
      theory.types.constructorsOf(type).map((each) => each.type),
      paths.map(({ draws }) =>
        arrow(
          draws.map((each) => each.type),
          type,
        ),
      ),
    );
  if (!group.every(isAsDeclared)) throw new Unsupported('the readings of this generator differ in its draws');
}
