import { expect, test } from 'vitest';
import { hasseDiagram } from '../math/monotone/diagram';
import { partitions } from '../math/numbers/partitions';
import { layOut, standingCube } from './hasse';

test('in every diagram the orbits are inside the frame, apart, and above those that they cover', () => {
  for (const type of [0, 1, 2, 3, 4, 5].flatMap((n) => [...partitions(n)])) {
    const poset = hasseDiagram(type);
    const heightOf = (orbit) => 10 * poset.orbits[orbit].length;
    const { width, height, centres } = layOut(poset, { column: 40, gap: 7, heightOf });
    centres.forEach(([x, y], orbit) => {
      expect(Math.min(x, width - x)).toBeGreaterThan(19.99);
      expect(Math.min(y, height - y)).toBeGreaterThanOrEqual(heightOf(orbit) / 2);
      expect(centres.filter(([u, v]) => v === y && Math.abs(u - x) < 39.99)).toHaveLength(1);
      for (const lower of poset.covers[orbit])
        expect(centres[lower][1] - y).toBeGreaterThanOrEqual(7 + (heightOf(orbit) + heightOf(lower)) / 2);
    });
  }
});

test('the standing cube has the edges of a cube, each going up as a variable turns to 1', () => {
  const { edges, points } = standingCube(4);
  expect(new Set(edges.map(String)).size).toBe(32);
  for (const [lower, upper] of edges) {
    expect([1, 2, 4, 8]).toContain(upper & ~lower);
    expect(points[upper][1]).toBeLessThan(points[lower][1]);
  }
});
