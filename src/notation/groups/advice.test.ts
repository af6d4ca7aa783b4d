import { expect, test } from 'vitest';
import { readGroup } from './read';

test.each([
  ['PSL(2,7)', /found “PSL”\. For any other group, paste permutations/],
  ['DiCyclicGroup(3)', /paste permutations/],
  ['Q8', /paste permutations/],
  ['S3 x SmallGroup(8,3)', /character 6.*paste permutations/],
  ['SymetricGroup(4)', /Perhaps you meant “SymmetricGroup”\.$/],
  ['wreth(S3,S2)', /Perhaps you meant “wreath”/],
  ['cube', /write solid\(cube,faces\)/],
  ['Tetrahedron', /write solid\(tetrahedron,faces\)/],
  ['S(4', /but found the end\.$/],
])('%s is refused with a way forward', (text, message) => {
  expect(() => readGroup(text)).toThrow(message);
});
