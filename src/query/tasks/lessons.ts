import { chapterNamed } from '../lessons/course';
import { pose, type Posed } from '../lessons/exercise';
import type { Facts } from '../lessons/facts';

interface At {
  lesson: string;
  step: string;
}

export function facts({ lesson, step, values }: At & { values: Record<string, unknown> }): Facts {
  return chapterNamed(lesson).steps[step].facts(values);
}

export function exercise({ lesson, step, seed }: At & { seed: number }): Posed {
  return pose(chapterNamed(lesson).exercises[step], step, seed);
}
