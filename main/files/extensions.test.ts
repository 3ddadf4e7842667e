import { expect, it } from 'vitest';
import { SOURCE_EXTENSIONS as READ_BY_THE_PROVER } from '../../prover/index.ts';
import { SOURCE_EXTENSIONS } from './extensions.ts';

it('lists the extensions that the prover reads', () => {
  expect(SOURCE_EXTENSIONS).toEqual(READ_BY_THE_PROVER);
});
