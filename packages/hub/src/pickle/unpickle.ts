import { quote } from '../errors.js';
import { setItem } from './containers.js';
import type { Cursor } from './cursor.js';
import { CHARACTERS_PER_VALUE, MAX_DEPTH, MAX_VALUES } from './limits.js';
import { parse, Recipe, type Parsed } from './parse.js';
import { damaged, pastLimit, Problem } from './problems.js';

/** Reads one pickle, and leaves `input` just after it. The result may still hold tokens, and tensors without values. */
export function unpickle(input: Cursor, onBuilt?: (value: unknown) => void): unknown {
  return new Assembler(onBuilt).build(parse(input), 0);
}

interface Built {
  value: unknown;
  /** How many values and levels it would have if nothing in it were shared. */
  values: number;
  levels: number;
}

/** Builds each shared value once, and yet holds it to the limits at every use, so that the result is safe to walk. */
class Assembler {
  /** Null while a value is being built. */
  private readonly built = new Map<Parsed, Built | null>();
  private values = 0;
  private deepest = 0;

  constructor(private readonly onBuilt?: (value: unknown) => void) {}

  build(parsed: Parsed, depth: number): unknown {
    if (!(parsed instanceof Recipe || Array.isArray(parsed))) {
      const length = typeof parsed === 'string' || parsed instanceof Uint8Array ? parsed.length : 0;
      this.count(1 + Math.floor(length / CHARACTERS_PER_VALUE), depth);
      return parsed;
    }
    const known = this.built.get(parsed);
    if (known === null) throw new Problem('it has a container that holds itself. In Python, save it without the cycle');
    if (!known) return this.buildOnce(parsed, depth);
    this.count(known.values, depth + known.levels);
    return known.value;
  }

  private buildOnce(parsed: Recipe | Parsed[], depth: number): unknown {
    const { values, deepest } = this;
    this.deepest = depth;
    this.count(1, depth);
    this.built.set(parsed, null);
    const part = (child: Parsed): unknown => this.build(child, depth + 1);
    const value = Array.isArray(parsed) ? parsed.map(part) : follow(parsed, part);
    this.built.set(parsed, { value, values: this.values - values, levels: this.deepest - depth });
    this.deepest = Math.max(this.deepest, deepest);
    this.onBuilt?.(value);
    return value;
  }

  private count(values: number, depth: number): void {
    this.values += values;
    this.deepest = Math.max(this.deepest, depth);
    if (this.values > MAX_VALUES) throw pastLimit(`it stands for more than ${MAX_VALUES} values`);
    if (depth > MAX_DEPTH) throw pastLimit(`it nests deeper than ${MAX_DEPTH} levels`);
  }
}

function follow({ name, args, state, keysAndValues }: Recipe, part: (child: Parsed) => unknown): unknown {
  if (!name.build) throw damaged(`it calls ${quote(name.label)}`);
  const value = name.build(args.map(part), state === null ? null : part(state));
  for (let i = 0; i < keysAndValues.length; i += 2) {
    if (!(value instanceof Map)) throw damaged('it sets a key in what is not a dict');
    setItem(value, part(keysAndValues[i]), part(keysAndValues[i + 1]));
  }
  return value;
}
