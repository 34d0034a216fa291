import { notify } from '../support/notices.js';
import type { TargetBlock } from './block.js';
import { categoryBlock, type CategoryOptions, type CategoryPrediction } from './category-blocks.js';
import { isNumeric, type Label } from './vocabulary.js';

/**
 * `categoryBlock` for a shortcut where the user named no target block.
 * Numbers might be quantities, so it says that it took them as classes, and `howToChoose`.
 */
export function assumedCategoryBlock(
  howToChoose: string,
  options: CategoryOptions = {},
): TargetBlock<Label, CategoryPrediction, number> {
  const block = categoryBlock(options);
  return {
    ...block,
    async setup(data) {
      const allNumbers = !options.vocab && data.train.every((label) => isNumeric(String(label)));
      if (allNumbers) notify(`The labels are numbers, and are taken as classes, not as a quantity. ${howToChoose}`);
      return (await block.setup?.(data)) ?? block;
    },
  };
}
