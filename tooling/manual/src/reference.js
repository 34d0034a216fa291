// The reference: a page for each package, with a heading for each export and a line for each of its members.
import GithubSlugger from 'github-slugger';

const NOTE = '<!-- Written by `npm run api` from the doc comments. Change those, and not this page. -->';
const KINDS = { Function: 'Functions', Variable: 'Values', Class: 'Classes', Interface: 'Types', TypeAlias: 'Types' };

function groupBy(values, groupOf) {
  const groups = new Map();
  for (const value of values) groups.set(groupOf(value), [...(groups.get(groupOf(value)) ?? []), value]);
  return groups;
}

const byName = ([a], [b]) => a.localeCompare(b, 'en');
/** API Extractor numbers a name that a global or another declaration has too. */
const plainName = (code) => code.replace(/(?<=[a-zA-Z])_\d\b/g, '');
const oneLine = (text) => text.replace(/\s+/g, ' ').trim();
const withoutComments = (code) => code.replace(/[ \t]*\/\*\*[^]*?\*\/\n?/g, '');

/** A comment is Markdown already, so it is taken as it was written. */
function commentOf({ tsdocComment }) {
  return (tsdocComment?.emitAsTsdoc() ?? '')
    .replace(/^\/\*\*|\*\/\s*$/g, '')
    .replace(/^ \* ?/gm, '')
    .replace(/\\([{}<>@])/g, '$1')
    .trim();
}

function declarationOf({ kind, excerpt }) {
  const code = plainName(excerpt.text)
    .replace(/^(export )?(declare )?/, '')
    .replace(/;?\s*$/, '');
  return kind === 'Variable' ? `const ${code}` : code;
}

function memberLine(member) {
  const signature = oneLine(withoutComments(declarationOf(member))).replace(/^readonly /, '');
  // API Extractor makes up a comment for a constructor that has none.
  const comment = oneLine(commentOf(member).replace(/^Constructs a new instance of.*/, ''));
  return `- \`${signature}\`${comment && `: ${comment}`}`;
}

const keyOf = ({ canonicalReference }) => /^@onecycle\/[\w-]+!~?\w+/.exec(canonicalReference ?? '')?.[0];

/** The heading of a declaration. A function that is exported only as a field, as in `{ fromCsv: typeof fromCsv }`, goes by that. */
function titleOf(item, { members }) {
  const name = plainName(item.displayName);
  if (item.isExported || item.kind !== 'Function') return name;
  const owner = members.find(
    ({ kind, excerptTokens }) => kind === 'Variable' && excerptTokens.some((token) => keyOf(token) === keyOf(item)),
  );
  return owner ? `${owner.displayName}.${name}` : name;
}

/** An entry point's declarations, with overloads together, as `[title, items]`. */
const topicsOf = (entry) => [...groupBy(entry.members, (item) => titleOf(item, entry))].sort(byName);

/** Where each declaration's heading is. */
class Links {
  #places = new Map();

  constructor(entries) {
    for (const [id, ofPackage] of groupBy(entries, ({ id }) => id)) {
      const slugger = new GithubSlugger();
      for (const entry of ofPackage) {
        slugger.slug(entry.specifier);
        for (const [title, [item]] of topicsOf(entry)) {
          const [key, anchor] = [keyOf(item).replace('~', ''), slugger.slug(title)];
          if (!this.#places.has(key)) this.#places.set(key, { id, title, anchor });
        }
      }
    }
  }

  #link(entry, place) {
    return place && `[${place.title}](${place.id === entry.id ? '' : `${place.id}.md`}#${place.anchor})`;
  }

  /** To a declaration, or to what a token of a signature refers to; nothing if that is not ours. */
  to(target, entry) {
    return this.#link(entry, this.#places.get(keyOf(target)?.replace('~', '')));
  }

  toTitle(title, entry) {
    return (
      this.#link(
        entry,
        [...this.#places.values()].find((place) => place.title === title),
      ) ?? `\`${title}\``
    );
  }
}

function topicSection([title, items], entry, links) {
  const [{ isExported, displayName }] = items;
  const members = items.flatMap((item) => item.members);
  const tokens = [...items, ...members].flatMap(({ excerptTokens }) => excerptTokens);
  const used = new Set(tokens.flatMap((token) => links.to(token, entry) ?? []));
  used.delete(links.to(items[0], entry));
  const otherNames = entry.aliases.filter(({ local, name }) => local === displayName && name !== title);
  const isConstructor = ({ kind }) => kind === 'Constructor';
  return [
    `### ${title}`,
    ['```ts', ...items.map(declarationOf), '```'].join('\n'),
    !isExported && !title.includes('.') && '_Not exported._',
    ...new Set(items.map(commentOf)),
    ...otherNames.map(({ name }) => `Also exported as \`${name}\`.`),
    members
      .toSorted((a, b) => isConstructor(b) - isConstructor(a))
      .map(memberLine)
      .join('\n'),
    used.size > 0 && `See ${[...used].join(', ')}.`,
  ];
}

function entrySection(entry, links) {
  const topics = topicsOf(entry);
  const exported = topics.map(([, [item]]) => item).filter(({ isExported }) => isExported);
  const byKind = groupBy(exported, ({ kind }) => KINDS[kind]);
  const index = [...new Set(Object.values(KINDS))]
    .filter((title) => byKind.has(title))
    .map(
      (title) =>
        `**${title}:** ${byKind
          .get(title)
          .map((item) => links.to(item, entry))
          .join(', ')}`,
    );
  const handedOn = entry.handedOn.map((name) => links.toTitle(name, entry));
  return [
    `## ${entry.specifier}`,
    ...index,
    handedOn.length > 0 && `**From other packages:** ${handedOn.join(', ')}`,
    ...topics.flatMap((topic) => topicSection(topic, entry, links)),
  ];
}

const pageOf = (blocks) => `${[NOTE, ...blocks].filter(Boolean).join('\n\n')}\n`;

/** The text of each page, by its file name. */
export function referencePages(entries) {
  const links = new Links(entries);
  const packages = [...groupBy(entries, ({ id }) => id)];
  const rows = packages.map(([id, [{ specifier, description }]]) => `| [${specifier}](${id}.md) | ${description} |`);
  const index = [
    '# Reference',
    'Every export, with its doc comment. The [manual](../../README.md#manual) says how they fit together.',
    ['| Package | |', '| --- | --- |', ...rows].join('\n'),
  ];
  const pages = packages.map(([id, ofPackage]) => [
    `${id}.md`,
    pageOf([
      `# Reference: ${id}`,
      `${ofPackage[0].description.replace(/\.$/, '')}. [All packages](README.md)`,
      ...ofPackage.flatMap((entry) => entrySection(entry, links)),
    ]),
  ]);
  return new Map([['README.md', pageOf(index)], ...pages]);
}
