import { expect, it } from 'vitest';
import { folderWith } from '../../main/testing/folders.ts';
import { scripted, zeno } from './testing.ts';

const PROJECT = {
  'A.hs': 'import Net\nprop_close x = (x :: Double) == x\nprop_get = get == 1\nprop_fine b = b || True',
  'B.hs': 'import Net\n\nprop_put = put == 1',
};

it('ends a project’s run with the causes of what was unsupported, the greatest first', async () => {
  const { out } = await zeno(folderWith(PROJECT), '--no-library --jobs 1 .');
  expect(out.split('\n').slice(-9)).toEqual([
    '',
    'Why 3 are unsupported',
    '  2  an unknown name, which may come from Net',
    '     A.hs:3:12: get is unknown; it may come from Net',
    '  1  an operation on Double',
    '     A.hs:2:30: == at the type Double has no meaning in the logic',
    '',
    expect.stringMatching(/^4 properties/),
    '',
  ]);
});

it('has the same in JSON', async () => {
  const { files, unsupported } = JSON.parse(
    (await zeno(folderWith(PROJECT), '--no-library --jobs 1 --json .')).out,
  );
  expect(files[0].properties.map(({ cause }) => cause)).toEqual([
    'an operation on Double',
    'an unknown name, which may come from Net',
    undefined,
  ]);
  expect(unsupported.map(({ count }) => count)).toEqual([2, 1]);
  expect(unsupported[0]).toEqual({
    cause: 'an unknown name, which may come from Net',
    count: 2,
    property: 'prop_get',
    message: 'get is unknown; it may come from Net',
    file: 'A.hs',
    line: 3,
    column: 12,
  });
});

it('gives the place of the property where the cause has none', async () => {
  const { out } = await scripted('@', 'a = proved\nb = unsupported\nc = unsupported');
  expect(out).toContain('Why 2 are unsupported\n  2  IO has no meaning\n     A.hs:2:1\n');
});
