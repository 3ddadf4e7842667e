/** Resolves and type-checks the bodies of a module's bindings. Each fails alone. */
import { unknownsOf } from '../../inference/types.ts';
import { Unsupported } from '../../program.ts';
import { type Binding, selectorsOf } from '../core.ts';
import { SourceError } from '../errors.ts';
import { attempt, insistUsable } from '../failures.ts';
import type { Defined } from '../scope/bindings.ts';
import { resolveBody } from '../scope/expressions.ts';
import type { Scope } from '../scope/scope.ts';
import { resolveType } from '../scope/types.ts';
import { changingExtension } from '../syntax/extensions.ts';
import { Checker, inferenceOrder } from '../typing/checker.ts';
import { applyDefaults, type Setting, simplify, type Wanted } from '../typing/constraints.ts';
import { declarationsOf } from './declare.ts';
import type { Module } from './module.ts';

export function checkModule(module: Module): void {
  const setting = settingOf(module);
  const changed = changingExtension(module.tree.extensions);
  if (changed) {
    const failure = new Unsupported(`the extension ${changed} is not covered`, module.tree.name.place);
    for (const binding of module.bindings()) binding.failure ??= failure;
  }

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
      work(checker);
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

  distrustOpenTypes(module);
  // Defaults are chosen for all at once. Whatever goes wrong does so again for the group that it belongs to.
  const settle = (wanted: readonly Wanted[]): void =>
    void applyDefaults(simplify(wanted, setting), () => true, setting);
  attempt([module.entity('defaults', module.tree.name.place)], () => settle([...pending.values()].flat()));
  for (const [group, wanted] of pending) module.attempt(group, () => settle(wanted));
}

export function settingOf(module: Module): Setting {
  const { scope, instances, open } = module;
  const [declared] = declarationsOf(module, 'default');
  const defaults: Setting['defaults'] = declared
    ? declared.types.map((type) => () => resolveType(type, module.top))
    : [() => scope.preludeType('Integer')];
  return { scope, instances, open, defaults };
}

function postpone(binding: Binding, setting: Setting, defined?: Defined, scope?: Scope): void {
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
  setting: Setting,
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
      if (part.body && signature) new Checker(setting).checkAgainst(part.body, signature);
    });
  }
}

/** Under the monomorphism restriction a binding gets its type from its uses, so it is lost with any one of them. */
function distrustOpenTypes(module: Module): void {
  const all = [...module.defined, ...module.methods.map(({ defined }) => defined)];
  const unread = all.filter(({ binding, source }) => binding.failure && !source.derived);
  for (const { binding } of module.defined) {
    attempt([binding], () => {
      if (!binding.scheme || unknownsOf(binding.scheme.type).length === 0) return;
      const user = unread.find(({ source }) => mentions(source.clauses, binding.label))?.binding;
      if (!user) return;
      const reason = `${binding.label} needs a type signature, as its type may depend on its use in ${user.label}`;
      throw new Unsupported(reason, binding.place);
    });
  }
}

function mentions(tree: unknown, text: string): boolean {
  if (typeof tree !== 'object' || tree === null) return tree === text;
  return Object.entries(tree).some(([key, part]) => key !== 'kind' && mentions(part, text));
}
