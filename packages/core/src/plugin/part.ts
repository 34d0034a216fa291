/** Who a part belongs to. `name` is the npm package that a user installs to get it. */
export interface PluginIdentity {
  readonly name: string;
  readonly version: string;
}

/** A kind of block, transform or model that can be rebuilt from JSON, and so can go into an export. */
export interface Part<Product = unknown, Config extends object = object> {
  /** The package that lists it. */
  readonly plugin: PluginIdentity;
  /** Unique within the plugin, and never changed: files refer to it. */
  readonly id: string;
  /** The version of the config's layout, counting from 1. */
  readonly version: number;
  /** The config comes from a file, so check it as you would a user's options. */
  build(config: Config, children: readonly unknown[]): Product;
  /** Brings a config of an earlier version up to date. */
  migrate?(config: object, fromVersion: number): Config;
}

/** How to make one particular block, transform or model again. */
export interface Recipe {
  readonly part: Part;
  /** Plain JSON data, for the part's `build`. */
  readonly config: object;
  /** Built first, and handed to `build` too. */
  readonly children: readonly Recipe[];
}

/** Whatever has a recipe can be exported. */
export interface Savable {
  readonly recipe?: Recipe | undefined;
}

/** `config` must be plain JSON data. There is no recipe if one of the `children` has none. */
export function recipeOf<Config extends object>(
  part: Part<unknown, Config>,
  config: Config,
  children: readonly Savable[] = [],
): Recipe | undefined {
  const recipes = children.flatMap((child) => child.recipe ?? []);
  return recipes.length === children.length ? { part, config, children: recipes } : undefined;
}

export function rebuild({ part, config, children }: Recipe): unknown {
  return part.build(config, children.map(rebuild));
}
