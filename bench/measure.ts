import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';

export interface Measure {
  seconds: number;
  /** The peak resident memory. */
  megabytes: number;
}

export const COMMAND = 'dist/cli/polya-explorer.js';

/** The caller's settings are left out: with NODE_EXTRA_CA_CERTS, Node reads certificates before it runs anything. */
const ENVIRONMENT = { PATH: process.env.PATH, HOME: process.env.HOME };

/** A whole process, from start to exit, by GNU time. Its output is thrown away. */
export function measureProcess(program: string, args: readonly string[], input = ''): Measure {
  const began = performance.now();
  const { status, stderr, error } = spawnSync('time', ['-f', '%M', program, ...args], {
    input,
    env: ENVIRONMENT,
    encoding: 'utf8',
    stdio: ['pipe', 'ignore', 'pipe'],
  });
  if (error) throw new Error('The benchmark needs GNU time (Debian’s package “time”).');
  if (status !== 0)
    throw new Error(`${program} ${args.join(' ')} failed on ${input.slice(0, 80)}: ${stderr}`);
  return {
    seconds: (performance.now() - began) / 1000,
    megabytes: Number(stderr.trim().split('\n').at(-1)) / 1024,
  };
}

export function measureEval(
  queries: readonly string[],
  flags: readonly string[] = [],
  command: string = COMMAND,
): Measure {
  return measureProcess(process.execPath, [command, 'eval', ...flags, '-'], queries.join('\n'));
}

/** The middle one of several runs, for work so short that one stall would spoil it. */
export function median(measure: () => Measure, runs = 3): Measure {
  return Array.from({ length: runs }, () => measure()).sort((a, b) => a.seconds - b.seconds)[runs >> 1];
}

/** The seconds that two one-worker commands take side by side: what this machine's cores allow at best. */
export async function measureTwins(queries: readonly string[]): Promise<number> {
  const began = performance.now();
  const twin = (): Promise<unknown> =>
    once(
      spawn(process.execPath, [COMMAND, 'eval', '--workers', '1', ...queries], {
        stdio: 'ignore',
        env: ENVIRONMENT,
      }),
      'exit',
    );
  await Promise.all([twin(), twin()]);
  return (performance.now() - began) / 1000;
}
