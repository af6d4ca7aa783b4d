import { useActivities } from '../state/activity';

/** Fetches the rest of the app for use offline, once the first view no longer needs the network. */
export function keepOffline(): void {
  const busy = [...useActivities.getState().all.values()].some(
    ({ status, fraction }) => status === 'running' && !fraction,
  );
  if (busy) setTimeout(keepOffline, 500);
  // It is missing on plain HTTP and refused where storage is blocked; the app then just needs the network.
  else navigator.serviceWorker?.register('./sw.js').catch(() => undefined);
}
