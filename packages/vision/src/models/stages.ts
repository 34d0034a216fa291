// The four stages of residual blocks, which a ResNet and an XResNet share.
import { check, type Module, Sequential } from '@onecycle/core';

const LAYOUTS = {
  18: { expansion: 1, counts: [2, 2, 2, 2] },
  34: { expansion: 1, counts: [3, 4, 6, 3] },
  50: { expansion: 4, counts: [3, 4, 6, 3] },
  101: { expansion: 4, counts: [3, 4, 23, 3] },
  152: { expansion: 4, counts: [3, 8, 36, 3] },
};
const WIDTHS = [64, 128, 256, 512];

/** The channels that a stem hands to the first stage. */
export const STEM_WIDTH = 64;

export interface BodyConfig {
  readonly depth: keyof typeof LAYOUTS;
  readonly nIn: number;
}

/** A block gives `width × expansion` channels. */
type MakeBlock = (nIn: number, width: number, expansion: number, stride: number) => Module;

/** Each stage but the first starts by halving the height and the width. */
export function stagesOf(depth: BodyConfig['depth'], block: MakeBlock): Sequential[] {
  const { expansion, counts } = LAYOUTS[check.oneOf('The depth of a ResNet', depth, [18, 34, 50, 101, 152])];
  return WIDTHS.map((width, stage) => {
    const [nIn, stride] = stage === 0 ? [STEM_WIDTH, 1] : [WIDTHS[stage - 1] * expansion, 2];
    const first = block(nIn, width, expansion, stride);
    const rest = Array.from({ length: counts[stage] - 1 }, () => block(width * expansion, width, expansion, 1));
    return new Sequential([first, ...rest]);
  });
}

/** The channels of the last stage's output. */
export const featuresOf = (depth: BodyConfig['depth']): number => WIDTHS[3] * LAYOUTS[depth].expansion;
