import { LEVELS, profileKey, type Blocks, type BlockSeries } from './blocks';
import { blockCensus, type Census, type CensusMaker } from './census';

/** One way to fill some dimensions from one series, as far as a stratum can tell ways apart. */
export class Choice {
  /** The maps that have a fixed point by the stratum's level, and those that have one sooner. */
  upTo = 0n;
  sooner = 0n;
  /** Whether some of these maps have their first fixed point only at the stratum's level. */
  reachesLevel = false;
  /** From the stratum's level until it stops growing. */
  readonly profile: readonly number[];
  private knownCensus?: Census;

  constructor(
    readonly dimension: number,
    private readonly layer: BlockSeries['layer'],
    profile: readonly number[],
    level: number,
  ) {
    this.profile = profile.slice(level, profile.indexOf(profile[LEVELS - 1], level) + 1);
  }

  census(make: CensusMaker): Census {
    return (this.knownCensus ??= blockCensus(make, this.layer, this.profile));
  }
}

/**
 * The maps whose shortest cycles have exactly `level` factors of two in their length. Linear maps all
 * lie in stratum 0; translations make the others. No power below that level has a fixed point, so lower
 * levels of a profile cannot be seen, and classes that differ only there merge.
 *
 * The cycle type gives back each series' profile, by Möbius inversion. So the terms of a stratum are
 * exactly the ways to make one choice from each series, and can be counted without being built.
 */
export class Stratum {
  /** By dimension. */
  readonly unipotent: Choice[][];
  readonly others: Choice[][];
  /** At [s][d], the ways to fill d dimensions from series s onwards: all, and those that fall short. */
  private readonly ways: { all: Float64Array; short: Float64Array }[] = [];

  constructor(
    blocks: Blocks,
    n: number,
    readonly level: number,
    private readonly withTranslations: boolean,
  ) {
    this.unipotent = Array.from({ length: n + 1 }, () => []);
    for (const choice of this.choices(blocks.unipotent)) this.unipotent[choice.dimension].push(choice);
    this.others = blocks.others.map((series) => this.choices(series));

    this.ways[this.others.length] = {
      all: Float64Array.from(this.unipotent, (choices) => choices.length),
      short: Float64Array.from(this.unipotent, (choices) => choices.filter((c) => !c.reachesLevel).length),
    };
    for (let series = this.others.length - 1; series >= 0; series--) {
      const later = this.ways[series + 1];
      const [all, short] = [later.all.slice(), later.short.slice()];
      for (const { dimension, reachesLevel } of this.others[series]) {
        for (let d = dimension; d <= n; d++) {
          all[d] += later.all[d - dimension];
          if (!reachesLevel) short[d] += later.short[d - dimension];
        }
      }
      this.ways[series] = { all, short };
    }
  }

  /** The number of terms that complete a choice of the earlier series. */
  completions(series: number, dimension: number, reachedLevel: boolean): number {
    const { all, short } = this.ways[series];
    return reachedLevel ? all[dimension] : all[dimension] - short[dimension];
  }

  private choices({ layer, classes }: BlockSeries): Choice[] {
    const { level } = this;
    const byProfile = new Map<number, Choice>();
    for (const { dimension, size, profile, obstacles } of classes) {
      const key = profileKey(profile, level);
      let choice = byProfile.get(key);
      if (!choice) byProfile.set(key, (choice = new Choice(dimension, layer, profile, level)));
      choice.upTo += this.withTranslations ? size << BigInt(dimension - obstacles[level]) : size;
      if (level > 0) choice.sooner += size << BigInt(dimension - obstacles[level - 1]);
      choice.reachesLevel ||= level === 0 || obstacles[level] !== obstacles[level - 1];
    }
    return [...byProfile.values()];
  }
}
