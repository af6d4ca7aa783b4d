/** The table of query kinds. */
import type { CountKind } from '../counting/count-kind';
import { assignments } from './assignments';
import { bicoloured } from './bicoloured';
import { codes } from './codes';
import { colourings } from './colourings';
import { cycleIndex } from './cycle-index';
import { functions } from './functions';
import { invertible } from './invertible';
import { monotone, monotoneFixed } from './monotone';
import { polya } from './polya';
import { post } from './post';
import { selfComplementary } from './self-complementary';
import { weights } from './weights';

/** The kinds of the Count page, in the order of its menu. */
export const COUNT_KINDS: Record<string, CountKind> = {
  functions,
  invertible,
  weights,
  'self-complementary': selfComplementary,
  colourings,
  codes,
  bicoloured,
  post,
  assignments,
  monotone,
  'monotone-fixed': monotoneFixed,
  polya,
  'cycle-index': cycleIndex,
};
