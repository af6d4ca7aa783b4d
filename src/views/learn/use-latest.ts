import { useState } from 'react';

/** The value, or while it is on its way the last one of the same subject, so that a picture changes in place. */
export function useLatest<T>(value: T | undefined, subject: string): T | undefined {
  const [last, setLast] = useState({ value, subject });
  if (value !== undefined && (value !== last.value || subject !== last.subject)) setLast({ value, subject });
  return value ?? (subject === last.subject ? last.value : undefined);
}
