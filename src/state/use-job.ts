import { useLayoutEffect, useState } from 'react';
import { useStore } from 'zustand';
import type { InputOf, OutputOf, TaskName } from '../query/task';
import { runOf, takeOver } from './early-job';
import { RunningJob, type Job, type JobStatus } from './running-job';

export interface JobState<T> extends JobStatus<T> {
  resume(): void;
}

/**
 * Runs a job for as long as the component wants it. A new key stops the old job, and a finished result comes
 * from the cache in the same render. The job shows in the progress bar, and Cancel stops it.
 */
export function useJob<T>(job: Required<Job<T>> | undefined): JobState<T> {
  const [kept, keep] = useState(() => runOf(job));
  useLayoutEffect(() => {
    takeOver(kept);
    return () => kept.stop();
  }, [kept]);
  // React renders again at once after `keep`, but even this render must not see the old job's result.
  const run = kept.job?.key === job?.key ? kept : new RunningJob(job);
  if (run !== kept) keep(run);
  return { ...useStore(run.state), resume: run.resume };
}

/** A job that is one task. With no input, it does nothing. */
export function useTask<Name extends TaskName>(
  name: Name,
  input: InputOf<Name> | undefined,
): JobState<OutputOf<Name>> {
  const key = `${name} ${JSON.stringify(input, (_, each) => (typeof each === 'bigint' ? String(each) : each))}`;
  return useJob<OutputOf<Name>>(
    input === undefined ? undefined : { key, evaluate: ({ run, progress }) => run(name, input, progress) },
  );
}
