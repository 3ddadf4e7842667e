/** Resolves and type-checks the bodies of a module's bindings. An error in one binding does not stop the others. */
import { Unsupported } from '../../../trusted/statement.ts';
import { type Binding, selectorsOf } from '../core.ts';
import { SourceError } from '../errors.ts';
import { attempt, insistUsable } from '../failures.ts';
import type { Defined } from '../scope/bindings.ts';
import { resolveBody } from '../scope/expressions.ts';
import type { Scope } from '../scope/scope.ts';
import { fixTypesByTests } from '../suites/inline.ts';
import { Checker, inferenceOrder } from '../typing/checker.ts';
import type { InferenceContext, Wanted } from '../typing/constraints.ts';
import { settleDefaults } from './defaults.ts';
import type { Module } from './module.ts';
import { eitherWayScoped, settingOf } from './setting.ts';

export function checkModule(module: Module): void {
  const setting = settingOf(module);
  const { refusalOfEquations } = module.tree.dialect;
  if (refusalOfEquations) {
    const failure = new Unsupported(refusalOfEquations, module.tree.name.place);
    for (const binding of module.bindings()) binding.failure ??= failure;
  }

  module.checkLater = (defined, scope): void => postpone(defined.binding, setting, defined, scope);
  const eager: Binding[] = [];
  const all = [...module.defined.map((defined) => ({ defined, scope: module.top })), ...module.methods];
  for (const { defined, scope } of all) {
    const { binding, source } = defined;
    if (binding.failure) continue;
    if (binding.signature && (module.library || source.derived)) postpone(binding, setting, defined, scope);
    else {
      module.attempt([binding], () => resolveBody(defined, scope));
      eager.push(binding);
    }
  }
  for (const type of module.own.types) {
    if (type.kind === 'constant') for (const selector of selectorsOf(type)) postpone(selector, setting);
  }

  const pending = new Map<readonly Binding[], readonly Wanted[]>();
  const check = (group: readonly Binding[], work: (checker: Checker) => void): void =>
    module.attempt(group, () => {
      group.forEach(insistUsable);
      const checker = new Checker(setting);
      eitherWayScoped(group, checker, work);
      if (checker.wanted.length > 0) pending.set(group, checker.wanted);
    });
  for (const group of inferenceOrder(eager)) check(group, (checker) => checker.inferGroup(group));
  for (const binding of eager) {
    const { body, signature } = binding;
    if (body && signature) check([binding], (checker) => checker.checkAgainst(body, signature));
  }
  for (const { class: parent, head, place, failure } of module.ownInstances) {
    if (place && !failure)
      module.aside(place, () => new Checker(setting).checkSuperclasses(parent, head, place));
  }

  for (const { defined, scope } of all) checkOtherEquations(module, defined, scope, setting);

  module.hasOpenTypes = pending.size > 0 || [...setting.unclosed].some(({ local }) => !local);
  if (module.hasOpenTypes) fixTypesByTests(module);
  settleDefaults(module, pending, setting);
}

function postpone(binding: Binding, setting: InferenceContext, defined?: Defined, scope?: Scope): void {
  binding.elaborate = () => {
    binding.elaborate = undefined;
    attempt([binding], () => {
      if (defined && scope) resolveBody(defined, scope);
      if (binding.body && binding.signature)
        new Checker(setting).checkAgainst(binding.body, binding.signature);
    });
  };
}

/** Checking stops at a binding's first error. With a signature, its other equations can be checked alone. */
function checkOtherEquations(
  module: Module,
  { binding, source }: Defined,
  scope: Scope,
  setting: InferenceContext,
): void {
  const { failure, signature } = binding;
  if (!(failure instanceof SourceError) || source.derived) return;
  const { line } = failure.place;
  const others = source.clauses.filter(({ place }) => line < place.line || line > place.end.line);
  if (others.length === source.clauses.length) return;
  for (const clause of others) {
    const part: Binding = { ...binding, failure: undefined, uses: new Set() };
    module.attempt([part], () => {
      resolveBody({ binding: part, source: { ...source, clauses: [clause] } }, scope);
      const { body } = part;
      if (body && signature)
        eitherWayScoped([part], new Checker(setting), (checker) => checker.checkAgainst(body, signature));
    });
  }
}
