import type { ReactNode } from 'react';
import { useOneTabStop } from '../../../components/one-tab-stop';
import { Sentence } from '../../../components/Sentence';
import { COURSE, TRACKS, type Track } from '../../../course/lessons';
import {
  exerciseNamed,
  exercisesOf,
  keyOf,
  keysIn,
  MOST_EXERCISES,
  topicOf,
  WORKSHEET,
} from '../../../course/worksheet/worksheet';
import type { Link } from '../../../query/link';
import { change } from '../../../state/address';

/** The names of the exercises that are on the sheet. */
interface Keys {
  keys: readonly string[];
}

function choose(keys: readonly string[]): void {
  change({ exercises: keys.join() || undefined, edit: 1 });
}

function Offered({ track, keys }: Keys & { track: Track }): ReactNode {
  const oneStop = useOneTabStop<HTMLDListElement>();
  const full = keys.length >= MOST_EXERCISES;
  return (
    <details open={track === TRACKS[0]}>
      <summary>{track.title}</summary>
      <dl {...oneStop}>
        {COURSE.filter((chapter) => chapter.track === track).map((chapter) => (
          <div key={chapter.name}>
            <dt className="note">
              {chapter.number}. {chapter.title}
            </dt>
            <dd className="row">
              {exercisesOf(chapter).map((exercise) => (
                <button
                  key={keyOf(exercise)}
                  type="button"
                  className="button"
                  data-chosen={keys.includes(keyOf(exercise)) || undefined}
                  aria-disabled={full}
                  onClick={() => full || choose([...keys, keyOf(exercise)])}
                >
                  <span className="unseen">Add: </span>
                  {topicOf(exercise.section)}
                </button>
              ))}
            </dd>
          </div>
        ))}
      </dl>
    </details>
  );
}

function ChosenList({ keys }: Keys): ReactNode {
  const oneStop = useOneTabStop<HTMLOListElement>();
  const raised = (i: number): string[] => keys.toSpliced(i - 1, 2, keys[i], keys[i - 1]);
  return (
    <ol className="worksheet-chosen" {...oneStop}>
      {keys.map((key, i) => {
        const exercise = exerciseNamed(key);
        return (
          <li key={i}>
            <div className="row">
              <span>{exercise ? topicOf(exercise.section) : <code>{key.slice(0, 40)}</code>}</span>
              <button
                type="button"
                className="button quiet"
                aria-label={`Move exercise ${i + 1} up`}
                disabled={i === 0}
                onClick={() => choose(raised(i))}
              >
                ↑
              </button>
              <button
                type="button"
                className="button quiet"
                aria-label={`Remove exercise ${i + 1}`}
                onClick={() => choose(keys.toSpliced(i, 1))}
              >
                Remove
              </button>
            </div>
          </li>
        );
      })}
    </ol>
  );
}

/** The exercises on offer, beside those that are chosen. */
export function WorksheetEditor({ link, invalid }: { link: Link; invalid?: string }): ReactNode {
  const keys = keysIn(link.exercises);
  return (
    <div className="no-print">
      <h1>Make a worksheet</h1>
      <p>
        Choose exercises from any lessons. Each variant has the same exercises with its own numbers, so some
        variants are longer than others. A worksheet is for practice and not for marks: anyone can compute its
        answers here, or open its key.
      </p>
      <div className="worksheet-editor">
        <div>
          <h2>Add exercises</h2>
          {TRACKS.map((track) => (
            <Offered key={track.title} track={track} keys={keys} />
          ))}
        </div>
        <div>
          <h2>On the sheet</h2>
          <ChosenList keys={keys} />
          <p className="note" role="status">
            {keys.length === 0
              ? 'Nothing yet.'
              : keys.length < MOST_EXERCISES
                ? 'Add an exercise again to ask it with other numbers.'
                : `A sheet takes up to ${MOST_EXERCISES} exercises.`}
          </p>
          <p className="chooser">
            <Sentence
              template="Call it {title}, and make {variants variant}, numbered from {seed}, with {room} to write."
              parameters={WORKSHEET}
              link={link}
              invalid={invalid}
              onChange={(next, typing) => change(next, { replace: typing })}
            />
          </p>
        </div>
      </div>
    </div>
  );
}
