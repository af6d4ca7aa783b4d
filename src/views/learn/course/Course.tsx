import type { ReactNode } from 'react';
import { Refused } from '../../../components/Refused';
import { GLOSSARY } from '../../../query/lessons/course';
import { placeOf } from '../../../query/lessons/place';
import type { Link } from '../../../query/link';
import { attempt, Refusal } from '../../../query/refusal';
import { Contents } from './Contents';
import { Handout } from './Handout';
import { StepPage } from './StepPage';
import { Definition, TermDialog } from './Words';
import './course.css';

function Glossary(): ReactNode {
  return (
    <>
      <h1>{GLOSSARY.title}</h1>
      <p>{GLOSSARY.summary}</p>
      <dl className="glossary">
        {GLOSSARY.sections.map((entry) => (
          <div key={entry.name}>
            <dt>{entry.title}</dt>
            <dd>
              <Definition entry={entry} />
            </dd>
          </div>
        ))}
      </dl>
    </>
  );
}

function Page({ link }: { link: Link }): ReactNode {
  const place = attempt(() => placeOf(link));
  if (place instanceof Refusal) {
    return (
      <>
        <Refused refusal={place} />
        <Contents />
      </>
    );
  }
  if (place.page === 'step') return <StepPage {...place} link={link} />;
  if (place.page === 'handout') return <Handout chapter={place.chapter} link={link} />;
  return place.page === 'glossary' ? <Glossary /> : <Contents />;
}

export default function Course({ link }: { link: Link }): ReactNode {
  return (
    <>
      <Page link={link} />
      <TermDialog />
    </>
  );
}
