import { LEVELS, profileKey, type BlockClass, type Blocks, type BlockSeries } from './blocks';
import { blockCensus, type Census, type CensusMaker } from './census';

/** How many maps have a fixed point by a stratum's level, and how many have one sooner. */
export interface Sizes {
  upTo: bigint;
  sooner: bigint;
}

/** One way to fill some dimensions from one series, as far as a stratum can tell ways apart. */
export class Choice {
  readonly dimension: number;
  /** From the stratum's level until it stops growing. */
  readonly profile: readonly number[];
  /** Whether some of these maps have their first fixed point only at the stratum's level. */
  reachesLevel: boolean;
  private readonly classes: BlockClass[];
  private knownSizes?: Sizes;
  private knownCensus?: Census;

  constructor(
    private readonly stratum: Pick<Stratum, 'level' | 'withTranslations'>,
    private readonly layer: BlockSeries['layer'],
    first: BlockClass,
  ) {
    const [{ level }, { dimension, profile }] = [stratum, first];
    this.dimension = dimension;
    this.profile = profile.slice(level, profile.indexOf(profile[LEVELS - 1], level) + 1);
    this.classes = [first];
    this.reachesLevel = reaches(first, level);
  }

  add(next: BlockClass): void {
    this.classes.push(next);
    this.reachesLevel ||= reaches(next, this.stratum.level);
  }

  get sizes(): Sizes {
    if (this.knownSizes) return this.knownSizes;
    const { level, withTranslations } = this.stratum;
    const sizes = { upTo: 0n, sooner: 0n };
    for (const { dimension, size, obstacles } of this.classes) {
      sizes.upTo += withTranslations ? size << BigInt(dimension - obstacles[level]) : size;
      if (level > 0) sizes.sooner += size << BigInt(dimension - obstacles[level - 1]);
    }
    return (this.knownSizes = sizes);
  }

  census(make: CensusMaker): Census {
    return (this.knownCensus ??= blockCensus(make, this.layer, this.profile));
  }
}

function reaches({ obstacles }: BlockClass, level: number): boolean {
  return level === 0 || obstacles[level] !== obstacles[level - 1];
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
    readonly withTranslations: boolean,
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
    const byProfile = new Map<number, Choice>();
    for (const each of classes) {
      const key = profileKey(each.profile, this.level);
      const known = byProfile.get(key);
      if (known) known.add(each);
      else byProfile.set(key, new Choice(this, layer, each));
    }
    return [...byProfile.values()];
  }
}
