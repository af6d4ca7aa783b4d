import type { ReactNode } from 'react';
import { QueryLink } from '../../components/QueryLink';
import { Sentence } from '../../components/Sentence';
import type { Link, LinkChange } from '../../query/link';
import type { Parameters } from '../../query/parameters';
import type { Refusal } from '../../query/refusal';
import { change } from '../../state/address';

interface Props {
  template: string;
  parameters: Parameters;
  link: Link;
  refusal?: Refusal;
}

export function Question({ template, parameters, link, refusal }: Props): ReactNode {
  return (
    <div className="sentence">
      <Sentence
        template={template}
        parameters={parameters}
        link={link}
        invalid={refusal?.parameter}
        onChange={(next) => change(next)}
      />
    </div>
  );
}

export function Examples({ examples }: { examples: Record<string, LinkChange> }): ReactNode {
  return (
    <nav className="row classify-examples no-print" aria-label="Examples">
      <span className="note">Try</span>
      {Object.entries(examples).map(([words, to]) => (
        <QueryLink key={words} to={to} className="button">
          {words}
        </QueryLink>
      ))}
    </nav>
  );
}
