/** Checks the sorts of a term, and says how to build it. */
import { exists, forall } from '../../trusted/logic/formulas.ts';
import { apply, lambda, literal, type Term } from '../../trusted/logic/terms.ts';
import { arrow, INTEGER } from '../../trusted/logic/types.ts';
import { asFunction, functionType, type Monotype, unknown } from '../inference/types.ts';
import type { Pattern } from '../patterns/matcher.ts';
import { annotated } from './attributes.ts';
import { type Builtin, BUILTINS, divisible, FORMULA, NUMBER } from './builtins.ts';
import {
  binding,
  type Checked,
  type Frame,
  type Local,
  type Scope,
  withInputs,
  withLocals,
} from './checked.ts';
import { missingCase, type Operator } from './environment.ts';
import { application, instantiate, operatorCall } from './operators.ts';
import {
  counted,
  distinctNames,
  type Expression,
  form,
  IllFormed,
  isSymbol,
  itemsOf,
  type List,
  malformed,
  symbolOf,
  written,
} from './syntax.ts';
import { foreignLiteral, undeclared } from './theories.ts';

export function checkTerm(source: Expression, scope: Scope, frame: Frame): Checked {
  switch (source.kind) {
    case 'numeral':
      return numeral(source.text, source);
    case 'symbol':
      return call(source, [], source, scope, frame);
    case 'list':
      return compound(source, scope, frame);
    case 'keyword':
      throw new IllFormed('expected a term', source);
    case 'malformed':
      throw malformed(source);
    case 'decimal':
    case 'bits':
    case 'string':
      throw foreignLiteral(source.kind, source);
  }
}

function numeral(text: string, source: Expression): Checked {
  return { source, type: NUMBER, build: () => literal(BigInt(text), INTEGER) };
}

function compound(source: List, scope: Scope, frame: Frame): Checked {
  const [head, ...rest] = itemsOf(source, 'a term: an operator in parentheses needs arguments', 2);
  switch (head.kind === 'symbol' && head.text) {
    case 'as':
    case '_':
      return call(source, [], source, scope, frame);
    case '!':
      return checkTerm(annotated(source), scope, frame);
    case '@': {
      const [fn, ...args] = rest.map((item) => checkTerm(item, scope, frame));
      return application(fn, args, source, frame);
    }
    case 'let':
      return localDefinitions(source, scope, frame);
    case 'match':
      return match(source, scope, frame);
    case 'forall':
      return abstraction(source, forall, scope, frame);
    case 'exists':
      return abstraction(source, exists, scope, frame);
    case 'lambda':
      // SMT-LIB 2.6 does not reserve the word.
      return frame.environment.operators.has('lambda')
        ? call(head, rest, source, scope, frame)
        : abstraction(source, lambda, scope, frame);
    default:
      return call(head, rest, source, scope, frame);
  }
}

function call(
  head: Expression,
  operands: readonly Expression[],
  source: Expression,
  scope: Scope,
  frame: Frame,
): Checked {
  if (form('as', head)) {
    const [, inner, sort] = itemsOf(head, '(as NAME SORT)', 3, 3);
    const type = frame.sort(sort);
    return frame.expect(call(inner, operands, source, scope, frame), type);
  }
  const args = (): Checked[] => {
    // A long list is a deep term, and `map` would take two more frames of the stack for each of its items.
    const checked: Checked[] = [];
    for (let i = 0; i < operands.length; i++) checked.push(checkTerm(operands[i], scope, frame));
    return checked;
  };
  if (form('_', head)) {
    const [symbol, divisor, extra] = form('_', head) ?? [];
    if (isSymbol(symbol, 'divisible') && divisor?.kind === 'numeral' && !extra) {
      if (BigInt(divisor.text) === 0n) throw new IllFormed('expected a divisor greater than 0', divisor);
      return builtinCall(divisible(BigInt(divisor.text)), head, args(), source, frame);
    }
    const { operator, sorts } = indexed(head, frame);
    return operatorCall(operator, instantiate(operator, head, frame, sorts), args(), source, frame);
  }
  if (head.kind !== 'symbol') return application(checkTerm(head, scope, frame), args(), source, frame);

  const local = scope.locals.get(head.text);
  if (local) {
    frame.use(head, local);
    const value = { source: head, type: local.type, build: (): Term => local.value as Term };
    return application(value, args(), source, frame);
  }
  const operator = frame.environment.operator(head.text);
  if (operator) return operatorCall(operator, instantiate(operator, head, frame), args(), source, frame);
  // The standard has no negative numerals, but solvers read them.
  if (/^-\d+$/.test(head.text)) return application(numeral(head.text, head), args(), source, frame);

  const builtin = BUILTINS.get(head.text);
  if (!builtin) throw undeclared(head.text, 'symbol', head);
  return builtinCall(builtin, head, args(), source, frame);
}

function builtinCall(
  builtin: Builtin,
  head: Expression,
  args: readonly Checked[],
  source: Expression,
  frame: Frame,
): Checked {
  const { least, most } = builtin;
  if (args.length < least || args.length > most)
    throw new IllFormed(
      `${written(head)} takes ${least < most ? 'at least ' : ''}${counted(least, 'argument')}`,
      source,
    );
  return { source, ...builtin.check(args, frame) };
}

/** `(_ is c)`, or TIP's `(_ f S ...)`. */
function indexed(head: Expression, frame: Frame): { operator: Operator; sorts?: readonly Monotype[] } {
  const [, symbol, ...indices] = itemsOf(head, '(_ NAME INDEX ...)', 3);
  const name = symbolOf(symbol);
  const tester = name === 'is' && frame.environment.tester(symbolOf(indices[0], 'a constructor'));
  if (tester && indices.length === 1) return { operator: tester };
  const operator = frame.environment.operator(name);
  if (operator) return { operator, sorts: indices.map((index) => frame.sort(index)) };
  throw name === 'is' ? new IllFormed('expected (_ is CONSTRUCTOR)', head) : undeclared(name, 'symbol', head);
}

function abstraction(source: List, close: typeof lambda, scope: Scope, frame: Frame): Checked {
  const [, list, inner] = itemsOf(source, `(${written(source.items[0])} ((NAME SORT) ...) TERM)`, 3, 3);
  const locals = frame.sortedVariables(list, 1);
  const body = checkTerm(inner, withInputs(scope, locals), frame);
  const from = locals.map(({ type }) => type);
  return {
    source,
    type: close === lambda ? functionType(from, body.type) : frame.expect(body, FORMULA).type,
    build: () => frame.bind(locals, source, (variables) => close(variables, body.build())),
  };
}

/** The bindings are parallel: none of them sees another. */
function localDefinitions(source: List, scope: Scope, frame: Frame): Checked {
  const [, list, inner] = itemsOf(source, '(let ((NAME TERM) ...) TERM)', 3, 3);
  const pairs = itemsOf(list, '((NAME TERM) ...)', 1).map((pair) => itemsOf(pair, '(NAME TERM)', 2, 2));
  const values = pairs.map(([, value]) => checkTerm(value, scope, frame));
  const locals = distinctNames(pairs.map(([name]) => name)).map((name, i) =>
    frame.use(pairs[i][0], { name, type: values[i].type }),
  );
  const body = checkTerm(inner, withLocals(scope, locals), frame);
  const from = (i: number): Term => {
    if (i === locals.length) return body.build();
    return frame.matcher.define(locals[i].name, values[i].build(), (value) => {
      locals[i].value = value;
      return from(i + 1);
    });
  };
  return { source, type: body.type, build: () => from(0) };
}

function match(source: List, scope: Scope, frame: Frame): Checked {
  const [, scrutinee, ...rest] = itemsOf(source, '(match TERM ((PATTERN TERM) ...))', 3);
  const subject = checkTerm(scrutinee, scope, frame);
  const type = unknown(0);
  const rows = casesOf(source, rest).map(([left, right]) => {
    const { pattern, locals } = checkPattern(left, subject.type, frame);
    const body = frame.expect(
      checkTerm(
        right,
        withLocals(
          scope,
          locals.filter(({ name }) => name !== '_'),
        ),
        frame,
      ),
      type,
    );
    return { patterns: [pattern], body: (): Term => body.build() };
  });
  const missing = (): Term => {
    const { place } = source;
    const inputs = scope.inputs.map(({ value }) => value as Term);
    const sort = arrow(
      inputs.map((input) => input.type),
      frame.settled(type, source),
    );
    const origin = missingCase(frame.owner, place);
    const name = `missing.${place.line}:${place.column}`;
    return apply(frame.environment.unspecified(name, frame.typeParams, sort, origin), inputs);
  };
  return { source, type, build: () => frame.matcher.rows([subject.build()], rows, missing) };
}

/** The standard's list of cases, or the `(case PATTERN TERM) ...` of earlier TIP. */
function casesOf(source: List, rest: readonly Expression[]): readonly (readonly Expression[])[] {
  if (form('case', rest[0])) {
    return rest.map((item) => {
      const [, left, right] = itemsOf(item, '(case PATTERN TERM)', 3, 3);
      return [isSymbol(left, 'default') ? { kind: 'symbol', text: '_', place: left.place } : left, right];
    });
  }
  if (rest.length > 1) throw new IllFormed('expected (match TERM ((PATTERN TERM) ...))', source);
  return itemsOf(rest[0], '((PATTERN TERM) ...)', 1).map((item) => itemsOf(item, '(PATTERN TERM)', 2, 2));
}

function checkPattern(
  source: Expression,
  type: Monotype,
  frame: Frame,
): { pattern: Pattern; locals: readonly Local[] } {
  const [head, ...fields] = source.kind === 'list' ? itemsOf(source, 'a pattern', 1) : [source];
  const name = symbolOf(head, 'a constructor or a variable');
  const operator = frame.environment.tester(name) && frame.environment.operator(name);
  if (operator?.role.kind !== 'constructor') {
    if (source.kind === 'list') throw new IllFormed(`${written(head)} is not a constructor`, head);
    const local = frame.use(head, { name, type });
    return { pattern: fieldPattern(local), locals: [local] };
  }
  if (fields.length !== operator.arity)
    throw new IllFormed(`${written(head)} takes ${counted(operator.arity, 'argument')}`, source);
  distinctNames(fields.filter((field) => !isSymbol(field, '_')));
  let result = instantiate(operator, head, frame).type;
  const locals = fields.map((field): Local => {
    const [from, to] = asFunction(result) as readonly Monotype[];
    result = to;
    return frame.use(field, { name: symbolOf(field), type: from });
  });
  frame.expect({ source, type: result }, type);
  return {
    pattern: { kind: 'constructor', index: operator.role.index, fields: locals.map(fieldPattern) },
    locals,
  };
}

function fieldPattern(local: Local): Pattern {
  return local.name === '_' ? { kind: 'wildcard' } : binding(local);
}
