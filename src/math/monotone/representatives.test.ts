import { expect, test } from 'vitest';
import { monotoneClasses } from './representatives';

test('there are rₙ classes, which hold dₙ functions', () => {
  const lists = [0, 1, 2, 3, 4].map(monotoneClasses);
  expect(lists.map((classes) => classes.length)).toEqual([2, 3, 5, 10, 30]);
  expect(lists.map((classes) => classes.reduce((total, { size }) => total + size, 0))).toEqual([
    2, 3, 6, 20, 168,
  ]);
});

test('each class is given by its least integer', () => {
  const classes = monotoneClasses(3);
  expect(classes.map(({ canonical }) => canonical)).toEqual([
    0x00, 0x80, 0x88, 0xa8, 0xaa, 0xe8, 0xea, 0xee, 0xfe, 0xff,
  ]);
  expect(classes[4]).toEqual({ canonical: 0xaa, table: [0, 1, 0, 1, 0, 1, 0, 1], size: 3 });
});

test('other numbers of variables are refused', () => {
  for (const n of [5, -1, 1.5]) expect(() => monotoneClasses(n)).toThrow('0 to 4 variables');
});
