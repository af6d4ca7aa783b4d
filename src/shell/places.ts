import type { ComponentType } from 'react';
import type { Link } from '../query/link';
import { HOME, type Place } from '../query/places';
import CountView from '../views/count/CountView';

export interface PlaceEntry {
  label: string;
  /** Where its tab leads. */
  home: Link;
  View: ComponentType<{ link: Link }>;
}

/** The tabs, in order. Only Count is loaded before the first answer. */
export const PLACES: Partial<Record<Place, PlaceEntry>> = {
  count: { label: 'Count', home: HOME, View: CountView },
};
