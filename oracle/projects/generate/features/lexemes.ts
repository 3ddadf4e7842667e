/** Text that is split into other tokens under an extension, and compiles both ways. */
import { digit, type Feature, type Site } from '../draft.ts';

/** Declares a function that takes any number of arguments, so that `f 1 -2` compiles however it is read. */
function variadic({ dice, home }: Site): string {
  const [name, method] = [dice.fresh('Variadic'), dice.fresh('gather')];
  home.declare(
    `class ${name} r where\n  ${method} :: Integer -> r`,
    `instance ${name} Integer where\n  ${method} x = x`,
    `instance (Integral a, ${name} r) => ${name} (a -> r) where\n  ${method} x y = ${method} (3 * x + toInteger y)`,
  );
  return method;
}

export const negation: Feature = {
  name: 'negation',
  switches: ['NegativeLiterals', 'LexicalNegation'],
  write(site) {
    const { dice, home } = site;
    const [gather, traced] = [variadic(site), dice.fresh('Traced')];
    home.declare(
      `newtype ${traced} = ${traced} Integer deriving Eq`,
      `instance Num ${traced} where\n  fromInteger = ${traced}\n  negate (${traced} x) = ${traced} (100 + x)`,
    );
    const operand = (): string => dice.pick([`${digit(dice)}`, `${digit(dice)}`, 'n', '(n + 1)', '0']);
    const literal = (): number => dice.below(3);
    for (let i = 0; i < 7; i++)
      site.probe(
        'Integer',
        dice.choose(
          [3, () => `-${operand()} ${dice.pick(['`mod` 4', '`div` 4', '^ (2 :: Int)', '+ n', '`max` 1'])}`],
          [1, () => `(-${operand()}) \`mod\` 5`],
          [2, () => `${gather} ${operand()}${dice.pick([' -', '-', ' - '])}${operand()}`],
          [1, () => `case -${literal()} of { ${traced} x -> x }`],
          [
            1,
            () =>
              `case ${traced} (${dice.pick(['100 + n', 'negate n'])}) of { (-${literal()}) -> 1; _ -> 2 }`,
          ],
        ),
      );
  },
};

export const literals: Feature = {
  name: 'number literals',
  switches: ['BinaryLiterals', 'NumDecimals'],
  write(site) {
    const { dice, home } = site;
    const gather = variadic(site);
    home.declare(`b10, b11 :: Integer\nb10 = ${digit(dice)}\nb11 = ${digit(dice)}`);
    const forms = ['0b10', '0b11', '0o17', '0X1f', '007', 'n'];
    if (dice.chance(0.3)) {
      home.needs.add('NumericUnderscores');
      forms.push('1_000', '0x_1_5', '0o1__0');
    }
    const literal = (): string => dice.pick(forms);
    for (let i = 0; i < 4; i++) site.probe('Integer', `${gather} ${dice.several(1, 2, literal).join(' ')}`);
    if (dice.chance(0.3)) site.probe('String', `show ${dice.pick(['1e2', '2.0', '1.5e1'])}`);
  },
};
