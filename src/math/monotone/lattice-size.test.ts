import { expect, test } from 'vitest';
import { range } from '../numbers/arithmetic';
import { partitions } from '../numbers/partitions';
import { fixedMonotone } from './fixed';
import { layerWidths, powerOfType, roughLatticeSize } from './lattice-size';
import { orbitPoset } from './orbit-poset';
import { layersOf } from './poset';

const types = range(0, 9).flatMap((n) => [...partitions(n)]);

test('the widths are those of the orbit poset, for a permutation and its powers', () => {
  for (const type of types) {
    for (const power of [1, 2, 3]) {
      const widths = layersOf(orbitPoset(type, power)).map((layer) => layer.length);
      expect(layerWidths(powerOfType(type, power))).toEqual(widths);
    }
  }
});

test('the rough size is within a factor of four', () => {
  for (const type of types.filter((each) => Math.max(...layerWidths(each)) <= 19)) {
    const ratio = roughLatticeSize(type) / Number(fixedMonotone(type, 'middle-layer'));
    expect(Math.abs(Math.log2(ratio))).toBeLessThan(2);
  }
});
