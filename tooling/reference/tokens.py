"""Records what fastai's tokenizer, its rules and make_vocab give, for the tests of @onecycle/text.

python tooling/reference/tokens.py path/to/imdb_sample.csv

Of the reviews it keeps only token counts and short hashes, which cannot give the text back.
"""

import hashlib
import sys
from collections import Counter

import pandas as pd
from fastai.text import core
from fastai.text.data import make_vocab
from recording import record

SENTENCES = [
    "",
    "The plot wasn't GREAT, but I'd watch it again!!!",
    "Mr. O'Brien's dog (a well-trained one) can't swim; she won't try.",
    "I cannot say... we're gonna see. Dont ask, im tired, he shouldn't've come.",
    "It’s “fine”, they’ll say – or isn’t it—really?",
    "Well, its shell were ill, let's say.",
    "First line.<br /><br />Second line.\nThird\n  indented\tand tabbed.",
    "It cost $5.50, or 10% of 1,000 euros, at 9pm on 3/4/2001 in the '80s.",
    "A 35mm print, 2-3 hours, 5km away, rated 7/10 or B+ vs. A-.",
    "See www.some-site.example or write to me@some-site.example, e.g. today.",
    "no no no no, this is soooo very very very bad bad",
    "The U.S. and the UK met McDonald, J. R. Hartley and R2D2.",
    "Fun:) but sad :-( and (odd): ''quoted'' [sic] *stars* _under_ #1",
    "and/or back\\slash a--b a,b a:b a=b a;b wait..what",
    "Tom amp; Jerry don #39;t pay #36;3 for caf&eacute; &lt;b&gt; <unk> 3 @.@ 5 well @-@ known",
    "  a naïve café in Zürich\xa0now\x85then  ",
    "xxfld 1 A title xxfld 2 The body",
]

RULE_INPUTS = {
    "fix_html": [
        "a#39;b#146;c nbsp;#36;1 amp; quot;x",
        'a\\nb<br />\\"c <unk> 1 @.@ 2 @-@ 3....',
        "&lt;&#233;&#x41;&copy",
    ],
    "replace_rep": ["aa", "aaa", "cool!!!!! sooo    good", "1000 ééé", "aaabbb\n\n\n"],
    "replace_wrep": ["a a", "a a a", "so so so so, bad", "x\ngo go\ngo on", "a a ab", "ba a a", "! ! !", "a a a ab"],
    "spec_add_spaces": ["a/b#c\\d", "//"],
    "rm_useless_spaces": ["a  b   c \n\n d"],
    "replace_all_caps": ["I AM Here", "A. USA! (NO) R2D2 DVDs\nOK"],
    "replace_maj": ["I Am HERE", "I'm McCoy (No) Yes,\nSir A"],
    "lowercase": ["ÉCOLE Привет ΟΔΟΣ"],
}

COUNTS = [("b", 5), ("xxmaj", 9), ("rare", 2), ("c", 3), ("a", 5), ("xxbos", 1), ("e", 7), ("d", 3), ("f", 4), ("g", 3)]
LIMITS = [(3, 60000), (1, 60000), (4, 60000), (100, 60000), (3, 9), (3, 11), (1, 15), (1, 16)]


def camel_case(name):
    first, *rest = name.split("_")
    return first + "".join(word.title() for word in rest)


def apply_rule(name, text):
    return core.lowercase(text, add_bos=False) if name == "lowercase" else getattr(core, name)(text)


def digest(tokens):
    return hashlib.sha256(" ".join(tokens).encode()).hexdigest()[:8]


if __name__ == "__main__":
    tokenize = core.TokenizeWithRules(core.WordTokenizer())
    reviews = [list(tokens) for tokens in tokenize(pd.read_csv(sys.argv[1]).text)]
    vocab = make_vocab(Counter(token for tokens in reviews for token in tokens), max_vocab=10000)
    record(
        "text",
        "tokens",
        {
            "sentences": [[text, list(tokens)] for text, tokens in zip(SENTENCES, tokenize(SENTENCES), strict=True)],
            "rules": {
                camel_case(name): [[text, apply_rule(name, text)] for text in texts]
                for name, texts in RULE_INPUTS.items()
            },
            "counts": COUNTS,
            "vocabs": [[*limits, make_vocab(Counter(dict(COUNTS)), *limits)] for limits in LIMITS],
            "imdbSample": {
                "reviews": [[len(tokens), digest(tokens)] for tokens in reviews],
                "vocab": [len(vocab), digest(sorted(vocab))],
            },
        },
    )
