/** The equations of the standard derived methods, as Haskell with `C0`, `C1` … for the constructors. */
import { Unsupported } from '../../../trusted/statement.ts';
import { applyType, FUNCTION, leaves, type Monotype, type Rigid, spine } from '../../inference/types.ts';
import { datatypeOf, isTupleName, LIST, ORDERINGS } from '../builtins.ts';
import type { Constructor, DataType } from '../core.ts';
import { DEFAULT_FIXITY } from '../scope/fixity.ts';
import { quoted } from '../syntax/escapes.ts';
import { isOperatorName } from '../syntax/tree.ts';
import { typeKey } from '../typing/display.ts';
import { fieldsOf } from './datatypes.ts';
import { INDEX_WRITERS } from './derived-indices.ts';
import type { Writer } from './method-writer.ts';

function variables(letter: string, count: number): string[] {
  return Array.from({ length: count }, (_, i) => letter + (i + 1));
}

function built({ index, selectors }: Constructor, letter: string): string {
  return `(C${index} ${variables(letter, selectors.length).join(' ')})`;
}

function pair(constructor: Constructor): string {
  return `${built(constructor, 'x')} ${built(constructor, 'y')}`;
}

function pairwise({ selectors }: Constructor, fn: string): string[] {
  return variables('', selectors.length).map((i) => `${fn} x${i} y${i}`);
}

/** With more constructors than this, a method avoids a branch for each pair of them, and a chain of tests as long. */
const MOST_PAIRED = 50;

/**
 * A method of two values of a large type. The first is taken apart into its constructor's position `i` and its fields.
 * The second is taken apart by a local function, one for all the constructors with the same types of fields.
 * `against` gives the result for the second's constructor, and is told whether that has those types too.
 */
function byPosition(
  method: string,
  { constructors }: DataType,
  against: (second: Constructor, isAlike: boolean) => string,
): string[] {
  const shapes = constructors.map((each) => fieldsOf(each).map(typeKey).join(' | '));
  const helperOf = ({ index, selectors }: Constructor, position: string): string =>
    `against${shapes.indexOf(shapes[index])} ${position} ${variables('x', selectors.length).join(' ')}`;
  const first = constructors.map((each) => `${built(each, 'x')} -> ${helperOf(each, `${each.index}`)}`);
  const helpers = constructors
    .filter(({ index }) => shapes.indexOf(shapes[index]) === index)
    .map((own) => {
      const second = constructors.map(
        (each) => `${built(each, 'y')} -> ${against(each, shapes[each.index] === shapes[own.index])}`,
      );
      return `${helperOf(own, 'i')} = case y of { ${second.join('; ')} }`;
    });
  return [`${method} x y = case x of { ${first.join('; ')} } where { ${helpers.join('; ')} }`];
}

function equality(datatype: DataType): string[] {
  const { constructors } = datatype;
  const fields = (constructor: Constructor): string => pairwise(constructor, '(==)').join(' && ') || 'True';
  if (constructors.length <= MOST_PAIRED)
    return [...constructors.map((each) => `(==) ${pair(each)} = ${fields(each)}`), '(==) _ _ = False'];
  return byPosition('(==)', datatype, (second, isAlike) =>
    isAlike ? `if i == (${second.index} :: Integer) then ${fields(second)} else False` : 'False',
  );
}

/** A lexicographic method with these three results. It compares all fields but the last by `compare`. */
function lexicographic(method: string, less: string, equal: string, greater: string): Writer {
  const before = (rest: string, first: string): string =>
    `case ${first} of { LT -> ${less}; EQ -> ${rest}; GT -> ${greater} }`;
  const chain = (constructor: Constructor): string =>
    pairwise(constructor, 'compare')
      .slice(0, -1)
      .reduceRight(before, pairwise(constructor, method).at(-1) ?? equal);

  return (datatype) => {
    const { constructors } = datatype;
    if (constructors.length <= MOST_PAIRED)
      return constructors.flatMap((constructor) => {
        const any = `C${constructor.index}{}`;
        return [
          `${method} ${pair(constructor)} = ${chain(constructor)}`,
          `${method} ${any} _ = ${less}`,
          `${method} _ ${any} = ${greater}`,
        ];
      });
    if (constructors.every(({ selectors }) => selectors.length === 0)) {
      const positions = constructors.map(({ index }) => `position C${index} = ${index} :: Integer`);
      return [`${method} x y = ${method} (position x) (position y) where { ${positions.join('; ')} }`];
    }
    return byPosition(method, datatype, (second, isAlike) => {
      const apart = `if i < (${second.index} :: Integer) then ${less} else ${greater}`;
      return isAlike ? `if i == ${second.index} then ${chain(second)} else ${apart}` : apart;
    });
  };
}

/** That of a large type is a binary search. */
function toEnum({ constructors }: DataType): string[] {
  const count = constructors.length;
  if (count <= MOST_PAIRED) return constructors.map(({ index }) => `toEnum ${index} = C${index}`);
  const search = (from: number, to: number): string => {
    const middle = (from + to) >> 1;
    return middle === from
      ? `C${from}`
      : `(if n < ${middle} then ${search(from, middle)} else ${search(middle, to)})`;
  };
  return [`toEnum n | n >= 0, n < ${count} = ${search(0, count)}`];
}

/** A constructor that is declared by a signature counts as infix if it is a binary operator with a fixity declaration. */
function isInfix({ label, selectors, infix, hasSignature, fixity, unreadFixity }: Constructor): boolean {
  const byFixity = hasSignature && isOperatorName(label) && selectors.length === 2;
  if (unreadFixity && (infix || byFixity)) throw unreadFixity;
  return Boolean(infix || (byFixity && fixity));
}

function shown(constructor: Constructor): string {
  const { label, selectors, fixity = DEFAULT_FIXITY } = constructor;
  const text = (piece: string): string =>
    `showString ${quoted(
      Array.from(piece, (each) => each.codePointAt(0) ?? 0),
      '"',
    )}`;
  const prefix = (name: string): string => (isOperatorName(name) ? `(${name})` : name);
  const whole = (limit: number, ...parts: string[]): string =>
    `showParen (d > ${limit}) (${parts.join(' . ')})`;
  const fields = (precedence: number, before: (i: number) => string): string =>
    selectors.map((_, i) => `${text(before(i))} . showsPrec ${precedence} x${i + 1}`).join(' . ');
  if (selectors.length === 0) return text(prefix(label));
  if (selectors[0]) {
    const before = (i: number): string =>
      `${i === 0 ? `${prefix(label)} {` : ', '}${prefix(selectors[i]?.label ?? '')} = `;
    return whole(10, fields(0, before), text('}'));
  }
  if (!isInfix(constructor))
    return whole(
      10,
      fields(11, (i) => (i === 0 ? `${prefix(label)} ` : ' ')),
    );
  const side = `showsPrec ${fixity.precedence + 1}`;
  const operator = isOperatorName(label) ? label : `\`${label}\``;
  return whole(fixity.precedence, `${side} x1`, text(` ${operator} `), `${side} x2`);
}

interface Field {
  readonly name: string;
  /** What became of it; nothing became of one that lacks the parameter. */
  readonly visited?: string;
  /** It is an element, or a tuple with one. */
  readonly holdsElement: boolean;
}

/** How a method that visits the last parameter of a type goes through the parts of a value. */
interface Visit {
  /** The method's parameters before the value, if more than `f`. */
  readonly leading?: string;
  /** What a visitor takes after the value. */
  readonly trailing?: string;
  /** What visits an element, if not `f`. */
  readonly element?: string;
  /** What visits a container of elements, if not `method` with the above. */
  readonly direct?: string;
  /** Whether `direct` visits a container of tuples that hold an element, too. */
  readonly directOverTuples?: boolean;
  /** The result for a type with a phantom parameter, where GHC does not look at the value `x`. */
  readonly phantom?: string;
  /** Lifts what visits the elements of a container to what visits the container. */
  readonly method: string;
  /** Puts together what became of the fields. */
  combine(constructor: string, fields: readonly Field[]): string;
  /** The same for a whole function, from what visits its result, where the method can. */
  underArrow?(visitor: string): string;
}

/** Whether no value of a type holds one of its last parameter, by GHC's inference of roles. */
function isPhantom(datatype: DataType, assumed: readonly DataType[] = []): boolean {
  const target = datatype.params.at(-1) as Rigid;
  const ignores = (type: Monotype): boolean => {
    if (!leaves(type).includes(target)) return true;
    const inner = datatypeOf(type);
    if (!inner?.place || !spine(type).args.slice(0, -1).every(ignores)) return false;
    return inner === datatype || assumed.includes(inner) || isPhantom(inner, [...assumed, datatype]);
  };
  return !datatype.failure && datatype.constructors.flatMap(fieldsOf).every(ignores);
}

function visiting(visit: Visit): Writer {
  return (datatype) => {
    const { constructors, params, label } = datatype;
    const target = params.at(-1) as Rigid;
    const has = (type: Monotype): boolean => leaves(type).includes(target);
    const holdsElement = (type: Monotype): boolean => {
      const { head, args } = spine(type);
      return (
        head === target || (head.kind === 'constant' && isTupleName(head.label) && args.some(holdsElement))
      );
    };
    const combined = (constructor: string, types: readonly Monotype[], letter: string): string =>
      visit.combine(
        constructor,
        types.map((type, i) => {
          const name = letter + (i + 1);
          const visited = has(type) ? `(${visitor(type, `${letter}y`)} ${name})` : undefined;
          return { name, visited, holdsElement: holdsElement(type) };
        }),
      );
    const visitor = (type: Monotype, letter: string): string => {
      const { head, args } = spine(type);
      if (args.length === 0) return visit.element ?? 'f';
      if (head.kind === 'constant' && isTupleName(head.label)) {
        const pattern = variables(letter, args.length).join();
        return `(\\(${pattern}) ${visit.trailing ?? ''} -> ${combined(head.label, args, letter)})`;
      }
      if (has(applyType(head, args.slice(0, -1))) || (head === FUNCTION && !visit.underArrow))
        throw new Unsupported(`the fields of ${label} are beyond what can be derived here`);
      const last = args[args.length - 1];
      const isDirect = visit.directOverTuples ? holdsElement(last) : spine(last).head === target;
      if (visit.direct && head !== FUNCTION && isDirect) return visit.direct;
      const inner = visitor(last, letter);
      return (head === FUNCTION ? visit.underArrow?.(inner) : undefined) ?? `(${visit.method} ${inner})`;
    };
    if (visit.phantom && isPhantom(datatype)) return [`derived ${visit.leading ?? 'f'} x = ${visit.phantom}`];
    return constructors.map(
      (each) =>
        `derived ${visit.leading ?? 'f'} ${built(each, 'x')} = ${combined(`C${each.index}`, fieldsOf(each), 'x')}`,
    );
  };
}

function rebuilt(constructor: string, fields: readonly Field[]): string {
  return [constructor, ...fields.map(({ name, visited }) => visited ?? name)].join(' ');
}

const fmap = visiting({
  method: 'fmap',
  combine: rebuilt,
  underArrow: (visitor) => `(${visitor} .)`,
});

/** `z <$ x` passes to the `<$` of a field that holds the elements directly. */
const replace = visiting({
  leading: 'z',
  element: '(\\_ -> z)',
  direct: '(z <$)',
  method: 'fmap',
  combine: rebuilt,
  underArrow: (visitor) => `(${visitor} .)`,
});

/** A value is empty if it has no element of its own, whatever the other fields are, and all its containers are empty. */
const isNull = visiting({
  leading: '',
  element: '(\\_ -> False)',
  direct: 'null',
  directOverTuples: true,
  method: 'all',
  phantom: 'True',
  combine: (_, fields) =>
    fields.some(({ holdsElement }) => holdsElement)
      ? 'False'
      : fields.flatMap(({ visited }) => visited ?? []).join(' && ') || 'True',
});

const foldMap = visiting({
  method: 'foldMap',
  phantom: 'mempty',
  combine: (_, fields) => {
    const parts = fields.flatMap(({ visited }) => visited ?? []);
    return parts.length > 0 ? parts.reduceRight((rest, part) => `mappend ${part} (${rest})`) : 'mempty';
  },
});

/** `f` takes the rest of the fold last, so that every part is a function from the rest to the result. */
const foldr = visiting({
  leading: 'f z',
  phantom: 'z',
  method: '(\\g t z -> foldr g z t)',
  combine: (_, fields) =>
    fields.reduceRight((rest, { visited }) => (visited ? `${visited} (${rest})` : rest), 'z'),
  trailing: 'z',
});

const traverse = visiting({
  method: 'traverse',
  phantom: 'pure (fmap (\\_ -> undefined) x)',
  combine(constructor, fields) {
    const visited = fields.filter((field) => field.visited);
    const whole = [constructor, ...fields.map(({ name }) => name)].join(' ');
    if (visited.length === 0) return `pure (${whole})`;
    const [first, second, ...others] = visited.map((field) => field.visited);
    const build = `(\\${visited.map(({ name }) => name).join(' ')} -> ${whole})`;
    return [second ? `liftA2 ${build} ${first} ${second}` : `fmap ${build} ${first}`, ...others].join(
      ' <*> ',
    );
  },
});

const names = ({ constructors }: DataType): string[] => constructors.map(({ index }) => `C${index}`);

/**
 * The generators of derived methods, by the name of the class and then of the method. The name on the left of a
 * generated equation is ignored.
 */
export const WRITERS: ReadonlyMap<string, Readonly<Record<string, Writer>>> = new Map(
  Object.entries<Record<string, Writer>>({
    Eq: { '==': equality },
    Ord: {
      compare: lexicographic('compare', 'LT', 'EQ', 'GT'),
      '<': lexicographic('(<)', 'True', 'False', 'False'),
      '<=': () => ['x <= y = not (y < x)'],
      '>': () => ['x > y = y < x'],
      '>=': () => ['x >= y = not (x < y)'],
    },
    Enum: {
      fromEnum: (type) => names(type).map((name, i) => `fromEnum ${name} = ${i}`),
      toEnum,
      succ: (type) =>
        names(type).map((name, i, all) => `succ ${name} = ${all[i + 1] ?? 'error "no successor"'}`),
      pred: (type) =>
        names(type).map((name, i, all) => `pred ${name} = ${all[i - 1] ?? 'error "no predecessor"'}`),
      enumFrom: (type) => names(type).map((name, i, all) => `enumFrom ${name} = [${all.slice(i).join()}]`),
      enumFromThen: (type) => [
        `enumFromThen x y = enumFromThenTo x y (if fromEnum x <= fromEnum y then ${names(type).at(-1)} else C0)`,
      ],
    },
    Bounded: {
      minBound: ({ constructors: [first] }) => [`minBound = C0${' minBound'.repeat(first.selectors.length)}`],
      maxBound: (type) => [
        `maxBound = ${names(type).at(-1)}${' maxBound'.repeat(type.constructors[0].selectors.length)}`,
      ],
    },
    Show: {
      showsPrec: ({ constructors }) =>
        constructors.map((each) => `showsPrec d ${built(each, 'x')} = ${shown(each)}`),
    },
    Functor: { fmap, '<$': replace },
    Foldable: {
      foldMap,
      foldr,
      null: isNull,
    },
    Traversable: { traverse },
    Ix: INDEX_WRITERS,
  }),
);

/** Of a larger type, GHC derives only `compare`. */
const MOST_CONSTRUCTORS_ORDERED = 3;

/**
 * Whether a derived instance defines the method itself, and does not use the class's default. The list instance follows
 * base, which defines `compare` but not `<` and the like.
 */
export function isWritten(
  method: string,
  writers: Readonly<Record<string, Writer>>,
  datatype: DataType,
): boolean {
  const comparesOnly = datatype === LIST || datatype.constructors.length > MOST_CONSTRUCTORS_ORDERED;
  return Object.hasOwn(writers, method) && !(comparesOnly && ORDERINGS.includes(method));
}

/**
 * The equations of a method under newtype deriving: they wrap and unwrap around `inner`, the method of the underlying
 * type. `type` is the method's type, and `variable` is the class's variable.
 */
export function coerced(type: Monotype, variable: Rigid): string[] {
  const convert = (part: Monotype, value: string, wrap: boolean, depth: number): string => {
    const has = (each: Monotype): boolean => leaves(each).includes(variable);
    if (!has(part)) return value;
    const { head, args } = spine(part);
    const x = `x${depth}`;
    const inside = (each: Monotype, text: string): string => convert(each, text, wrap, depth + 1);
    if (head === variable && !args.some(has))
      return wrap ? `(C0 ${value})` : `(case ${value} of { C0 y -> y })`;
    if (head === FUNCTION)
      return `(\\${x} -> ${inside(args[1], `(${value} ${convert(args[0], x, !wrap, depth + 1)})`)})`;
    if (head.kind === 'constant' && isTupleName(head.label)) {
      const parts = variables(`${x}_`, args.length);
      return `(case ${value} of { (${parts.join()}) -> (${args.map((each, i) => inside(each, parts[i])).join()}) })`;
    }
    // Only the library's `fmap` is sure to change nothing but the elements, as a coercion does.
    if (head.kind !== 'constant' || datatypeOf(part)?.place || args.slice(0, -1).some(has))
      throw new Unsupported('this method cannot be derived from that of the type inside a newtype');
    return `(fmap (\\${x} -> ${inside(args[args.length - 1], x)}) ${value})`;
  };
  const patterns: string[] = [];
  const values: string[] = [];
  for (let parts = spine(type); parts.head === FUNCTION; parts = spine(type)) {
    const name = `a${patterns.length + 1}`;
    const { head, args } = spine(parts.args[0]);
    const direct = head === variable && !args.flatMap(leaves).includes(variable);
    patterns.push(direct ? `(C0 ${name})` : name);
    values.push(direct ? name : convert(parts.args[0], name, false, 1));
    type = parts.args[1];
  }
  return [`derived ${patterns.join(' ')} = ${convert(type, `(inner ${values.join(' ')})`, true, 1)}`];
}
