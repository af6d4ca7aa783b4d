import { Fragment, type ReactNode } from 'react';
import { Choice, WholeNumber } from '../../../components/controls';
import { ObjectSentence } from '../../../components/ObjectSentence';
import { ParameterControl, Sentence, type FormProps } from '../../../components/Sentence';
import { thingNamed } from '../../../objects/catalogue';
import { namedColours, type Colour } from '../../../objects/palette';
import type { Link } from '../../../query/link';
import { attempt, Refusal } from '../../../query/refusal';
import { go } from '../../../state/address';
import {
  amountsIn,
  asking,
  coloursIn,
  exchangeIn,
  questionIn,
  QUESTIONS,
  withAmount,
  withColours,
  withExchange,
  withObject,
  type Exchange,
} from './questions';

function paletteIn({ group = '', object }: Link, m: number): Colour[] {
  const thing = attempt(() => thingNamed(group, object));
  return thing instanceof Refusal ? namedColours(m) : thing.palette(m);
}

export function Swatch({ colour }: { colour: Colour }): ReactNode {
  return <span className="swatch" style={{ background: colour.fill }} />;
}

function Amounts({ link, invalid, onChange }: FormProps): ReactNode {
  const amounts = amountsIn(link)!.slice(0, 24);
  return paletteIn(link, amounts.length).map((colour, i) => (
    <Fragment key={i}>
      {i > 0 && (i === amounts.length - 1 ? ' and ' : ', ')}
      <span className="together">
        <WholeNumber
          label={`number that are ${colour.name}`}
          value={amounts[i]}
          least={0}
          most={1e6}
          invalid={invalid === 'content'}
          onChange={(text, typing) => onChange(withAmount(link, i, text), typing)}
        />{' '}
        <Swatch colour={colour} />
        {colour.name}
      </span>
    </Fragment>
  ));
}

function Colours(form: FormProps): ReactNode {
  const { link, onChange } = form;
  const [exchange, m] = [exchangeIn(link), coloursIn(link)];
  const noun = m === '1' ? 'colour' : 'colours';
  const options: Record<Exchange, string> = {
    none: noun,
    all: `interchangeable ${noun}`,
    group: 'colours exchanged by',
  };
  return (
    <>
      {(exchange !== 'group' || 'content' in link || 'm' in link) && (
        <ParameterControl
          {...form}
          name="m"
          link={{ m }}
          onChange={(change, typing) => onChange(withColours(link, String(change.m)), typing)}
        />
      )}{' '}
      <Choice
        label="exchange of colours"
        value={exchange}
        options={Object.entries(options).map(([value, label]) => ({ value, label }))}
        onChange={(next) => onChange(withExchange(link, next as Exchange))}
      />
      {exchange === 'group' && (
        <>
          {' '}
          <ParameterControl {...form} name="range" />
        </>
      )}
    </>
  );
}

/** What follows "Colour": the object, the question, and the moves. */
export function ObjectQuestion(form: FormProps): ReactNode {
  const { link, invalid, onChange, parameters } = form;
  const question = questionIn(link);
  const second = paletteIn(link, 2)[1].name;
  const options = QUESTIONS.map(({ label, short }, i) => ({
    value: String(i),
    label: label.replace('{second}', second),
    short,
  }));
  // A link that mixes kinds is refused, and may lack what its question's words need.
  const sentence = Object.keys(link).every((name) => name === 'q' || name in parameters)
    ? question.sentence
    : '';
  return (
    <ObjectSentence
      link={link}
      invalid={invalid === 'group'}
      onChange={(change, typing) => onChange(withObject(link, change), typing)}
    >
      {' '}
      <Choice
        label="question"
        value={String(QUESTIONS.indexOf(question))}
        options={options}
        onChange={(i) => go(asking(link, QUESTIONS[Number(i)]))}
      />
      {sentence && ' '}
      <Sentence
        {...form}
        parameters={
          'w' in parameters
            ? { ...parameters, w: { ...parameters.w, label: `number that are ${second}` } }
            : parameters
        }
        template={sentence}
        slots={{
          second,
          colours: <Colours {...form} />,
          content: 'content' in link && <Amounts {...form} />,
        }}
      />
    </ObjectSentence>
  );
}
