/** A group read from text, with how it was read. */
import type { Group } from '../../math/groups/expression';
import { parseText } from '../parsing';
import { TextError } from '../text-error';
import { figure } from '../words';
import { adviceOn } from './advice';
import { describeGroup } from './describe';
import { ANY_GROUP, grammar, NAMES } from './grammar';
import { printGroup } from './print';
import { fault, Reader } from './reader';

/** Room for a dozen generators on 300 points. */
const MOST_CHARACTERS = 20_000;

/** Another thing that the text could mean, and the standard expression for it. */
export interface OtherReading {
  words: string;
  text: string;
}

export interface GroupReading {
  group: Group;
  /** How the text was read, in whole sentences. */
  words: string;
  alternatives: OtherReading[];
}

function parse(text: string, reader: Reader): Group {
  return parseText(grammar(reader), text, ({ reason, offset, found = '' }) => {
    const name = /^\s*cube\s*$/i.test(text)
      ? 'cube'
      : reason.includes(ANY_GROUP) && /^[a-z]/i.test(found) && found;
    return fault(name ? `${reason}. ${adviceOn(name, NAMES)}` : reason, offset);
  });
}

/**
 * @throws TextError, with the offset of the fault.
 * @example readGroup('D6').alternatives[0].text // 'D(3)', the dihedral group of order 6
 */
export function readGroup(text: string): GroupReading {
  if (text.length > MOST_CHARACTERS) {
    throw new TextError(
      `it has ${figure(text.length)} characters; up to ${figure(MOST_CHARACTERS)} are accepted.`,
    );
  }
  const reader = new Reader();
  const group = parse(text, reader);
  const alternatives = [...reader.doubts].flatMap(([convention, words]) => {
    try {
      const other = printGroup(parse(text, new Reader(convention)));
      return other === printGroup(group) ? [] : [{ words, text: other }];
    } catch (error) {
      if (error instanceof TextError) return [];
      throw error;
    }
  });
  return { group, words: [`Read as ${describeGroup(group)}.`, ...reader.notes].join(' '), alternatives };
}
