import { expect, test } from 'vitest';
import { withCoefficientsAttached } from './tex';

test('a line may break inside a long product, but not after its coefficient', () => {
  expect(
    withCoefficientsAttached('\\bigl(12 \\cdot 2^{6} + 1{,}344 \\cdot 2^{4} \\cdot 4! + 3 \\cdots\\bigr)'),
  ).toBe('\\bigl(12 \\cdot\\nobreak 2^{6} + 1{,}344 \\cdot\\nobreak 2^{4} \\cdot 4! + 3 \\cdots\\bigr)');
});
