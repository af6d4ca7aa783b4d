/**
 * The work that leaves the main thread. A task is an exported function `(input, progress) => output` of one
 * of these modules, with plain data on both sides. A worker loads a module when it first needs it.
 */
import { silent, type Progress } from '../../math/progress';

const MODULES = {
  counts: () => import('./counts'),
  terms: () => import('./terms'),
  growth: () => import('./growth'),
  monotone: () => import('./monotone'),
  classify: () => import('./classify'),
  gallery: () => import('./gallery'),
  lab: () => import('./lab'),
  lessons: () => import('./lessons'),
  pictures: () => import('./pictures'),
};

type Modules = { [Name in keyof typeof MODULES]: Awaited<ReturnType<(typeof MODULES)[Name]>> };
export type TaskName = { [M in keyof Modules]: `${M}.${keyof Modules[M] & string}` }[keyof Modules];

type Task<Name> = Name extends `${infer M extends keyof Modules}.${infer T}`
  ? Modules[M][T & keyof Modules[M]]
  : never;
export type InputOf<Name> =
  Task<Name> extends (input: infer Input, progress: Progress) => unknown ? Input : never;
export type OutputOf<Name> = Task<Name> extends (...args: never[]) => infer Output ? Awaited<Output> : never;

export type Run = <Name extends TaskName>(
  name: Name,
  input: InputOf<Name>,
  progress?: Progress,
) => Promise<OutputOf<Name>>;

/** Runs a task here and now. */
export const perform: Run = async (name, input, progress = silent) => {
  const [module, task] = name.split('.');
  const tasks = (await MODULES[module as keyof Modules]()) as Record<string, unknown>;
  return (tasks[task] as (input: unknown, progress: Progress) => never)(input, progress);
};
