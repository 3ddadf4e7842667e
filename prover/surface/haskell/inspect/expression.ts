/** Evaluates an expression as if it were bound at the end of the module. */
import { tuple } from '../../../languages/haskell/builtins.ts';
import { type Binding, newBinding } from '../../../languages/haskell/core.ts';
import { linesOf } from '../../../languages/haskell/dialect/code.ts';
import { SourceError } from '../../../languages/haskell/errors.ts';
import { schemeOf } from '../../../languages/haskell/failures.ts';
import type { Module } from '../../../languages/haskell/modules/module.ts';
import { settingOf } from '../../../languages/haskell/modules/setting.ts';
import { resolveBody } from '../../../languages/haskell/scope/expressions.ts';
import { clause } from '../../../languages/haskell/scope/sugar.ts';
import { parseExpression } from '../../../languages/haskell/syntax/expressions.ts';
import { Tokens } from '../../../languages/haskell/syntax/layout.ts';
import { lex } from '../../../languages/haskell/syntax/lexer.ts';
import type { Expression } from '../../../languages/haskell/syntax/tree.ts';
import { insistNoAction } from '../../../languages/haskell/translate/actions.ts';
import { functionAt } from '../../../languages/haskell/translate/expressions.ts';
import type { HaskellTheory } from '../../../languages/haskell/translate/theory.ts';
import { Checker } from '../../../languages/haskell/typing/checker.ts';
import { simplify } from '../../../languages/haskell/typing/constraints.ts';
import { applyDefaults } from '../../../languages/haskell/typing/defaulting.ts';
import { showScheme } from '../../../languages/haskell/typing/display.ts';
import { asFunction } from '../../../languages/inference/types.ts';
import { Unsupported } from '../../../trusted/statement.ts';
import type { Evaluate, Valued } from '../../surface.ts';
import { showTerm } from '../notation/terms.ts';

/** Numbers the expressions. A theory defines each name only once, so each expression needs a name of its own. */
let count = 0;

export function valueOf(text: string, theory: HaskellTheory, evaluate: Evaluate): Valued {
  try {
    const expression = parse(text, theory.root);
    const general = schemeOf(infer(expression, theory.root, false));
    if (asFunction(general.type)) return { value: undefined, type: showScheme(general), notes: [] };
    const binding = infer(expression, theory.root, true);
    const scheme = schemeOf(binding);
    insistNoAction([scheme.type]);
    const term = functionAt(
      binding,
      scheme.variables.map(() => tuple(0)),
      theory,
    );
    return { value: showTerm(evaluate(term), theory).text, type: showScheme(scheme), notes: [] };
  } catch (error) {
    throw error instanceof SourceError
      ? new Unsupported(
          error.message.replace(/the file ends$/, 'the expression ends') + (error.advice?.() ?? ''),
        )
      : error;
  }
}

function parse(text: string, { tree }: Module): Expression {
  const { dialect } = tree;
  const lexed = lex({ file: '', lines: linesOf(text), dialect, errors: [], isPreprocessed: false });
  const doubt =
    dialect.refusal ?? dialect.refusalOfEquations ?? lexed.tokens.find((token) => token.doubt)?.doubt?.reason;
  if (doubt) throw new Unsupported(doubt);
  const tokens = new Tokens(lexed.tokens, dialect);
  const expression = parseExpression(tokens);
  return tokens.peek().kind === 'end' ? expression : tokens.fail('the end of the expression');
}

/** Where it is `restricted`, each type variable with a constraint gets its default. */
function infer(expression: Expression, module: Module, restricted: boolean): Binding {
  const { place } = expression;
  const name = { text: 'the expression', place };
  const binding = newBinding(module.entity(name.text, place, `#expression ${++count}`), false);
  resolveBody({ binding, source: { name, clauses: [clause([], expression)], place } }, module.top);
  binding.restricted = restricted;
  const setting = settingOf(module);
  const checker = new Checker(setting);
  checker.inferGroup([binding]);
  applyDefaults(simplify(checker.wanted, setting), () => true, setting);
  return binding;
}
