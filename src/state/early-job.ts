/** A job that starts before the page is first drawn, and is handed to the view that asks for it. */
import { useAddress } from './address';
import { RunningJob, type Job } from './running-job';

let early: RunningJob<unknown> | undefined;

/** Resolves when the job has something to show, or after so many milliseconds. */
export function startEarly(job: Required<Job<unknown>>, mostMs: number): Promise<void> {
  const run = (early = new RunningJob(job));
  run.start();
  const unsubscribe = useAddress.subscribe(() => {
    unsubscribe();
    // The reader has gone elsewhere before any view took it.
    early?.stop();
    early = undefined;
  });
  return new Promise((resolve) => {
    run.state.subscribe(() => resolve());
    setTimeout(resolve, mostMs);
  });
}

export function runOf<T>(job: Job<T> | undefined): RunningJob<T> {
  return early && early.job!.key === job?.key ? (early as RunningJob<T>) : new RunningJob(job);
}

/** Starts a run, unless it is the early one, which from now on is the caller's to stop. */
export function takeOver<T>(run: RunningJob<T>): void {
  if (run === early) early = undefined;
  else run.start();
}
