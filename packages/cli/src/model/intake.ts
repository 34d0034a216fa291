import type { Preprocessing } from '@onecycle/core';
import type { Cell, ColumnFormat } from '@onecycle/table';

/** A column that a tabular model reads. */
export interface InputColumn {
  readonly name: string;
  readonly format: ColumnFormat;
  /** The values seen in training, if it is categorical. */
  readonly levels: readonly Cell[] | undefined;
  /** Its mean in training, if it is continuous. */
  readonly mean: number | undefined;
}

export interface TextIntake {
  readonly kind: 'text';
  /** The columns that it was trained on; none for a folder of files. */
  readonly fields: readonly string[];
  readonly generates: boolean;
}

export interface RowIntake {
  readonly kind: 'row';
  /** Unknown for another plugin's block. */
  readonly columns: readonly InputColumn[] | undefined;
  /** Its own spellings of a missing value. */
  readonly missing: readonly string[];
}

/** What a model takes. */
export type Intake = { readonly kind: 'image' } | TextIntake | RowIntake;

/** The parts that are read here of two blocks' configs, which the model file's format fixes. */
interface TextConfig {
  readonly columns?: readonly string[];
  readonly isLm?: boolean;
}

interface TabularConfig extends Record<'cats' | 'conts', readonly Feature[]> {
  readonly missing?: readonly string[];
}

interface Feature extends Omit<InputColumn, 'name'> {
  readonly column: string;
  readonly part?: string;
  readonly marksGaps?: boolean;
}

function columnsOf({ cats, conts }: TabularConfig): InputColumn[] {
  const columns = new Map<string, InputColumn>();
  for (const { column: name, format, levels, mean, part, marksGaps } of [...cats, ...conts]) {
    if (part) columns.set(name, { name, format, levels: undefined, mean: undefined });
    else if (!marksGaps) columns.set(name, { name, format, levels, mean });
  }
  return [...columns.values()];
}

export function intakeOf({ input: { recipe } }: Preprocessing): Intake {
  switch (recipe && `${recipe.part.plugin.name} ${recipe.part.id}`) {
    case '@onecycle/vision imageBlock':
      return { kind: 'image' };
    case '@onecycle/text textBlock': {
      const { columns = [], isLm = false } = recipe?.config as TextConfig;
      return { kind: 'text', fields: columns, generates: isLm };
    }
    case '@onecycle/tabular tabularBlock': {
      const config = recipe?.config as TabularConfig;
      return { kind: 'row', columns: columnsOf(config), missing: config.missing ?? [] };
    }
    default:
      return { kind: 'row', columns: undefined, missing: [] };
  }
}
