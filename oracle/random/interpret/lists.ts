/** The library's functions on lists, as lazy as those of base 4.15. */
import { INT, type Type } from '../syntax.ts';
import type { Comparisons } from './comparisons.ts';
import {
  bool,
  both,
  cons,
  crash,
  data,
  fit,
  invoke,
  isTrue,
  just,
  later,
  NIL,
  NOTHING,
  now,
  spend,
  type Thunk,
  type Value,
  whole,
} from './values.ts';

/** The value for a first element and the rest, or else for the empty list. */
function onList(xs: Thunk, nonEmpty: (x: Thunk, rest: Thunk) => Value, empty: Thunk = now(NIL)): Value {
  spend();
  const { fields } = data(xs);
  return fields.length > 0 ? nonEmpty(fields[0], fields[1]) : empty();
}

function* elements(xs: Thunk): Generator<Thunk> {
  for (let { fields } = data(xs); fields.length > 0; { fields } = data(fields[1])) {
    spend();
    yield fields[0];
  }
}

function find(xs: Thunk, test: (x: Thunk) => boolean): Thunk | undefined {
  for (const x of elements(xs)) if (test(x)) return x;
  return undefined;
}

const listOf = (items: readonly Thunk[]): Value =>
  items.reduceRight<Value>((rest, x) => cons(x, now(rest)), NIL);
const passes = (test: Thunk, x: Thunk): boolean => isTrue(invoke(test(), x));

export function foldr(step: (x: Thunk, rest: Thunk) => Value, end: Thunk, xs: Thunk): Value {
  return onList(
    xs,
    (x, rest) =>
      step(
        x,
        later(() => foldr(step, end, rest)),
      ),
    end,
  );
}

function foldl(step: (sofar: Thunk, x: Thunk) => Value, start: Thunk, xs: Iterable<Thunk>): Value {
  return [...xs].reduce((sofar, x) => later(() => step(sofar, x)), start)();
}

export const append = (xs: Thunk, ys: Thunk): Value => foldr(cons, ys, xs);

function take(count: bigint, xs: Thunk): Value {
  return count <= 0n
    ? NIL
    : onList(xs, (x, rest) =>
        cons(
          x,
          later(() => take(count - 1n, rest)),
        ),
      );
}

function drop(count: bigint, xs: Thunk): Value {
  return count <= 0n ? xs() : onList(xs, (_, rest) => drop(count - 1n, rest));
}

function replicate(count: bigint, x: Thunk): Value {
  return count <= 0n
    ? NIL
    : cons(
        x,
        later(() => replicate(count - 1n, x)),
      );
}

function zipWith(join: (x: Thunk, y: Thunk) => Value, xs: Thunk, ys: Thunk): Value {
  return onList(xs, (x, left) =>
    onList(ys, (y, right) =>
      cons(
        later(() => join(x, y)),
        later(() => zipWith(join, left, right)),
      ),
    ),
  );
}

function init(xs: Thunk): Value {
  return onList(
    xs,
    (x, rest) =>
      onList(rest, () =>
        cons(
          x,
          later(() => init(rest)),
        ),
      ),
    crash,
  );
}

function foldr1(step: Thunk, xs: Thunk): Value {
  return onList(
    xs,
    (x, rest) =>
      onList(
        rest,
        () =>
          invoke(
            step(),
            x,
            later(() => foldr1(step, rest)),
          ),
        x,
      ),
    crash,
  );
}

function dropWhile(test: Thunk, xs: Thunk): Value {
  return onList(xs, (x, rest) => (passes(test, x) ? dropWhile(test, rest) : xs()));
}

function span(test: Thunk, xs: Thunk): Value {
  const { fields } = data(xs);
  if (fields.length === 0 || !passes(test, fields[0])) return both(now(NIL), xs);
  const rest = later(() => span(test, fields[1]));
  return both(now(cons(fields[0], () => data(rest).fields[0]())), () => data(rest).fields[1]());
}

/** Merges runs, which matters where the order is unlawful. */
function sort(isAfter: (x: Thunk, y: Thunk) => boolean, xs: Thunk): Value {
  const items = [...elements(xs)];
  const merge = (left: Thunk, right: Thunk): Value =>
    onList(
      left,
      (x, moreLeft) =>
        onList(
          right,
          (y, moreRight) =>
            isAfter(x, y)
              ? cons(
                  y,
                  later(() => merge(left, moreRight)),
                )
              : cons(
                  x,
                  later(() => merge(moreLeft, right)),
                ),
          left,
        ),
      right,
    );
  let runs: Thunk[] = [];
  for (let start = 0, end = 1; start < items.length; start = end++) {
    const descends = end < items.length && isAfter(items[start], items[end]);
    while (end < items.length && isAfter(items[end - 1], items[end]) === descends) end++;
    const run = items.slice(start, end);
    runs.push(now(listOf(descends ? run.reverse() : run)));
  }
  while (runs.length > 1)
    runs = runs.flatMap((run, i, all) =>
      i % 2 === 1 ? [] : i + 1 === all.length ? run : later(() => merge(run, all[i + 1])),
    );
  return runs.length > 0 ? runs[0]() : NIL;
}

/** `at` is the result type, and `of` that of the elements. */
export function listFunctions(
  at: Type,
  of: Type,
  comparisons: Comparisons,
): Readonly<Record<string, (...args: Thunk[]) => Value>> {
  const equal = (x: Thunk, y: Thunk): boolean => comparisons.holds('==', of, x, y);
  const isAfter = (x: Thunk, y: Thunk): boolean => comparisons.sign(of, x, y) > 0;
  const extreme = (method: string, xs: Thunk): Value =>
    onList(
      xs,
      (first, rest) => foldl((x, y) => comparisons.call(method, of, x, y), first, elements(rest)),
      crash,
    );
  const total = (start: bigint, step: (x: bigint, y: bigint) => bigint, xs: Thunk): Value =>
    [...elements(xs)].reduce((sofar, x) => fit(step(sofar.value, whole(x).value), at), fit(start, at));
  const nub = (xs: Thunk, seen: readonly Thunk[]): Value =>
    onList(xs, (x, rest) =>
      seen.some((old) => equal(old, x))
        ? nub(rest, seen)
        : cons(
            x,
            later(() => nub(rest, [x, ...seen])),
          ),
    );
  const insert = (x: Thunk, ys: Thunk): Value =>
    onList(
      ys,
      (y, rest) =>
        isAfter(x, y)
          ? cons(
              y,
              later(() => insert(x, rest)),
            )
          : cons(x, ys),
      () => cons(x, ys),
    );
  const remove = (x: Thunk, ys: Thunk): Value =>
    onList(ys, (y, rest) =>
      equal(x, y)
        ? rest()
        : cons(
            y,
            later(() => remove(x, rest)),
          ),
    );
  return {
    head: (xs) => onList(xs, (x) => x(), crash),
    tail: (xs) => onList(xs, (_, rest) => rest(), crash),
    last: (xs) => ([...elements(xs)].at(-1) ?? crash)(),
    init,
    null: (xs) => bool(data(xs).fields.length === 0),
    length: (xs) => fit(BigInt([...elements(xs)].length), INT),
    reverse: (xs) => listOf([...elements(xs)].reverse()),
    '++': append,
    '!!': (xs, i) =>
      whole(i).value < 0n
        ? crash()
        : onList(
            () => drop(whole(i).value, xs),
            (x) => x(),
            crash,
          ),
    take: (count, xs) => take(whole(count).value, xs),
    drop: (count, xs) => drop(whole(count).value, xs),
    replicate: (count, x) => replicate(whole(count).value, x),
    map: (f, xs) =>
      foldr(
        (x, rest) =>
          cons(
            later(() => invoke(f(), x)),
            rest,
          ),
        now(NIL),
        xs,
      ),
    concatMap: (f, xs) => foldr((x, rest) => append(() => invoke(f(), x), rest), now(NIL), xs),
    filter: (test, xs) => foldr((x, rest) => (passes(test, x) ? cons(x, rest) : rest()), now(NIL), xs),
    takeWhile: (test, xs) => foldr((x, rest) => (passes(test, x) ? cons(x, rest) : NIL), now(NIL), xs),
    dropWhile,
    span,
    all: (test, xs) => bool(!find(xs, (x) => !passes(test, x))),
    any: (test, xs) => bool(!!find(xs, (x) => passes(test, x))),
    zip: (xs, ys) => zipWith(both, xs, ys),
    zipWith: (f, xs, ys) => zipWith((x, y) => invoke(f(), x, y), xs, ys),
    foldr: (f, end, xs) => foldr((x, rest) => invoke(f(), x, rest), end, xs),
    foldl: (f, start, xs) => foldl((sofar, x) => invoke(f(), sofar, x), start, elements(xs)),
    "foldl'": (f, start, xs) => [...elements(xs)].reduce((sofar, x) => invoke(f(), now(sofar), x), start()),
    foldr1,
    sum: (xs) => total(0n, (x, y) => x + y, xs),
    product: (xs) => total(1n, (x, y) => x * y, xs),
    maximum: (xs) => extreme('max', xs),
    minimum: (xs) => extreme('min', xs),
    elem: (x, ys) => bool(!!find(ys, (y) => equal(x, y))),
    notElem: (x, ys) => bool(!find(ys, (y) => equal(x, y))),
    lookup: (key, entries) => {
      const entry = find(entries, (each) => equal(key, data(each).fields[0]));
      return entry ? just(data(entry).fields[1]) : NOTHING;
    },
    nub: (xs) => nub(xs, []),
    sort: (xs) => sort(isAfter, xs),
    insert,
    delete: remove,
  };
}
