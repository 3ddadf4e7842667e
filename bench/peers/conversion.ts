/** Rewrites a problem in standard SMT-LIB 2.6, which is all that the peers read. */
import {
  datatypeGroup,
  type DatatypeSyntax,
  singleDatatype,
} from '../../prover/languages/smtlib/datatypes.ts';
import {
  type Expression,
  form,
  IllFormed,
  isSymbol,
  itemsOf,
  parse,
  quoted,
  symbolOf,
  symbolsIn,
  written,
} from '../../prover/languages/smtlib/syntax.ts';

const TIP_ONLY = new Map([
  ['par', 'a polymorphic function or formula'],
  ['lambda', 'a higher-order function'],
  ['@', 'a higher-order function'],
]);

function list(items: readonly string[]): string {
  return `(${items.join(' ')})`;
}

function datatypesOf(command: Expression): readonly DatatypeSyntax[] {
  if (form('declare-datatypes', command)) return datatypeGroup(command);
  return form('declare-datatype', command) ? singleDatatype(command) : [];
}

function declaration(group: readonly DatatypeSyntax[]): string {
  const body = ({ params, bare, constructors }: DatatypeSyntax): string => {
    const sortOf = (sort: Expression): string => {
      if (sort.kind === 'list') return list([written(sort.items[0]), ...sort.items.slice(1).map(sortOf)]);
      const lacksParams =
        bare && params.length > 0 && group.some(({ symbol }) => isSymbol(symbol, sort.text));
      return lacksParams ? list([written(sort), ...params.map(quoted)]) : written(sort);
    };
    const alternatives = constructors.map(({ symbol, fields }) =>
      list([written(symbol), ...fields.map(({ selector, sort }) => list([written(selector), sortOf(sort)]))]),
    );
    return params.length > 0
      ? list(['par', list(params.map(quoted)), list(alternatives)])
      : list(alternatives);
  };
  const heads = group.map(({ symbol, params }) => list([written(symbol), String(params.length)]));
  return list(['declare-datatypes', list(heads), list(group.map(body))]);
}

/** Throws `IllFormed`, also for the parts of TIP's dialect that the standard lacks. */
export function toStandard(path: string, source: string): string {
  const commands = parse(path, source);
  const symbols = new Set(commands.flatMap(symbolsIn));
  const declared = new Set(
    commands.flatMap((command) => (command.kind === 'list' ? command.items.slice(1, 2) : [])).map(written),
  );
  const testers = new Map(
    commands
      .flatMap(datatypesOf)
      .flatMap(({ constructors }) => constructors)
      .map(({ symbol }) => [`is-${symbolOf(symbol)}`, `(_ is ${written(symbol)})`]),
  );
  let wildcard = 'other';
  while (symbols.has(wildcard)) wildcard += '_';

  const term = (part: Expression): string => {
    if (part.kind !== 'list') {
      if (isSymbol(part, '_')) return wildcard;
      return (!declared.has(written(part)) && testers.get(part.text)) || written(part);
    }
    const [head, second, third] = part.items;
    const isIndexed = isSymbol(head, '_') && third !== undefined;
    const isInstance = isIndexed && !isSymbol(second, 'is') && third.kind !== 'numeral';
    const lacking = isInstance ? 'an explicit instance' : head?.kind === 'symbol' && TIP_ONLY.get(head.text);
    if (lacking) throw new IllFormed(`SMT-LIB 2.6 cannot express ${lacking}`, part);
    return isIndexed ? written(part) : list(part.items.map(term));
  };
  const convert = (command: Expression): string => {
    const group = datatypesOf(command);
    if (group.length > 0) return declaration(group);
    if (!form('prove', command) && !form('assert-not', command)) return term(command);
    return `(assert (not ${term(itemsOf(command, 'one formula', 2, 2)[1])}))`;
  };

  const lacks = (keyword: string): boolean => !commands.some((command) => form(keyword, command));
  // The narrowest logic: a wider one reserves names that problems define, such as `exp`.
  const arithmetic = symbols.has('Int')
    ? ['*', 'div', 'mod'].some((op) => symbols.has(op))
      ? 'NIA'
      : 'LIA'
    : '';
  return [
    ...(lacks('set-logic') ? [`(set-logic UFDT${arithmetic})`] : []),
    ...commands.map(convert),
    ...(lacks('check-sat') ? ['(check-sat)'] : []),
    '',
  ].join('\n');
}
