const list = (words: string): string[] => words.trim().split(/\s+/);

/** Each of `stems` with each of `endings`, where a bar marks a cut. */
const joined = (stems: string, endings: string): string[] =>
  list(stems).flatMap((stem) => list(endings).map((ending) => `${stem}|${ending}`));

const CONTRACTIONS = [
  ...joined('i', "'m 'm|a"),
  ...joined('i you he she it we they', "'ll 'd 'll|'ve 'd|'ve"),
  ...joined('i you we they could should would might must not', "'ve"),
  ...joined('you we they', "'re"),
  ...joined('he she it', "'s"),
  ...joined('who what when where why how there that this these those', "'ll 'd 'll|'ve 'd|'ve"),
  ...joined('who what when where why how there that this', "'s"),
  ...joined('who what when where why how there these those', "'re 've"),
  ...joined('ca could do does did had may might must need ought sha should wo would', "n't n't|'ve"),
  ...joined('ai are is was were have has dare', "n't"),
];

/** Contractions are cut even where the apostrophe was left out, unless that spells another word. */
const OTHER_WORDS = new Set(list('ill hell shell well shed were its whore'));
const CARELESS = CONTRACTIONS.map((form) => form.replaceAll("'", '')).filter(
  (form) => !OTHER_WORDS.has(form.replaceAll('|', '')),
);

const COLLOQUIAL = list(`
  can|not gon|na got|ta let|'s y'|all y|all '' c'm|on 's ‘s 'd 'll 're 'em 'cause 'cos 'coz 'cuz 'bout 'nuff
  doin' goin' nothin' nuthin' somethin' havin' lovin' ol'`);

const ABBREVIATIONS = [
  ...list('vs. v.s. e.g. i.e. co. a.m. p.m.'),
  ...Array.from('abcdefghijklmnopqrstuvwxyz', (letter) => `${letter}.`),
];

const HOURS = joined('1 2 3 4 5 6 7 8 9 10 11 12', 'am pm a.m. p.m.');

const EMOTICONS = list(String.raw`
  :) :-) :)) :-)) ;) ;-) :( :-( :(( :-(( (: (-: (; ): )-: =) =( (= :] :-] [= [: =] :} :> :o) :') :'(
  :p :-p :o :-o :x :-x :0 :-0 :1 :3 :-3 :* :-* 8) 8-) <3 <33 >:( ^_^ -_- o_o ._. >_< ;_; (^_^)`);

const FORMS = [...CONTRACTIONS, ...CARELESS, ...COLLOQUIAL, ...ABBREVIATIONS, ...HOURS, ...EMOTICONS];

/** Spellings that are cut in a way of their own, or not at all, with either kind of apostrophe. */
export const FIXED_FORMS: ReadonlyMap<string, readonly string[]> = new Map(
  FORMS.flatMap((form) => [form, form.replaceAll("'", '’')]).map((form) => [form.replaceAll('|', ''), form.split('|')]),
);

export const LONGEST_FORM = Math.max(...Array.from(FIXED_FORMS.keys(), (form) => form.length));
