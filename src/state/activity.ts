/** All that the page is working on, from which `<main data-status>` and the progress bar follow. */
import { useLayoutEffect, useState } from 'react';
import { create } from 'zustand';

/** Where several hold, the first here is the page's. A job that waits for a click counts as cancelled. */
const STATUSES = ['running', 'error', 'cancelled', 'done'] as const;
export type Status = (typeof STATUSES)[number];

export interface Activity {
  status: Status;
  fraction?: number;
  secondsLeft?: number;
  cancel?(): void;
  resume?(): void;
}

export const useActivities = create<{ all: ReadonlyMap<object, Activity> }>(() => ({ all: new Map() }));

/** Records what `owner` is doing, or with no activity that it has gone. */
export function report(owner: object, activity?: Activity): void {
  const all = new Map(useActivities.getState().all);
  if (activity) all.set(owner, activity);
  else all.delete(owner);
  useActivities.setState({ all });
}

/** For as long as the calling component is on the page, it counts towards the page's status. */
export function useReport(status: Status): void {
  useLayoutEffect(() => {
    const owner = {};
    report(owner, { status });
    return () => report(owner);
  }, [status]);
}

export function usePageStatus(): Status {
  const status = useActivities(
    ({ all }) =>
      STATUSES.find((each) => [...all.values()].some((activity) => activity.status === each)) ?? 'done',
  );
  // At the first drawing nothing has reported yet.
  const [reported, setReported] = useState(false);
  // eslint-disable-next-line react-hooks/set-state-in-effect -- the status must be right before the page is painted
  useLayoutEffect(() => setReported(true), []);
  return reported ? status : 'running';
}

/** Whether some job is long enough to have an estimate of its time. */
export function isHardAtWork(): boolean {
  return [...useActivities.getState().all.values()].some(({ secondsLeft }) => secondsLeft !== undefined);
}

export function tellAll(order: 'cancel' | 'resume'): void {
  for (const activity of useActivities.getState().all.values()) activity[order]?.();
}
