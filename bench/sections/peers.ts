import { measureEval, median } from '../measure';
import { symmetrica } from '../peers';
import { cost, ratio, row } from '../report';

/** Together they last some seconds, so that like the peer's one run they outlast the machine's slow spells. */
const RUNS = 15;

/** Both sides build every term. The command also prints them, and Symmetrica does not. */
export default function peers(): void {
  for (const g of ['GL', 'AGL'] as const) {
    const peer = symmetrica(g, 20);
    if (!peer) return console.log('Symmetrica or a C compiler is not installed.');
    const ours = median(() => measureEval([`q=cycle-index&g=${g}&n=20`]), RUNS);
    const gain = `${ratio(peer.seconds, ours.seconds)} faster, ${ratio(peer.megabytes, ours.megabytes)} smaller`;
    const name = `Cycle index of ${g}, n = 20, every term printed (Symmetrica: ${cost(peer)})`;
    row(name, `${cost(ours)}; ${gain}`, undefined, '', '50×', peer.seconds >= 50 * ours.seconds);
  }
}
