import type { ReactNode } from 'react';
import { Tabs } from '../../components/Tabs';
import type { Link } from '../../query/link';
import { nameOf } from '../../query/places';
import { GalleryView } from './gallery/GalleryView';
import { OneFunction } from './OneFunction';
import { TwoFunctions } from './TwoFunctions';
import './classify.css';

const PARTS = {
  classify: { words: 'One function', View: OneFunction },
  equivalent: { words: 'Two functions', View: TwoFunctions },
  gallery: { words: 'Galleries', View: GalleryView },
};

export default function ClassifyView({ link }: { link: Link }): ReactNode {
  const name = nameOf(link) as keyof typeof PARTS;
  const { words, View } = PARTS[name];
  // What has been typed goes along from one tab to the other.
  const { f, g, h, n, k, format, order } = link;
  const first = f === undefined ? { f: '0xe8', g: 'G', h: 'C' } : { f, g, h, n, k, format, order };
  const tabs = {
    [PARTS.classify.words]: { q: 'classify', ...first },
    [PARTS.equivalent.words]: {
      q: 'equivalent',
      ...first,
      f2: first.f === '0xe8' && !format ? '0xb2' : first.f,
    },
    [PARTS.gallery.words]: { q: 'gallery', g: 'G', h: 'C', n: 3 },
    [words]: link,
  };
  return (
    <>
      <h1 className="unseen">Classify</h1>
      <Tabs label="Parts of Classify" tabs={tabs} current={words} />
      <View link={link} />
    </>
  );
}
