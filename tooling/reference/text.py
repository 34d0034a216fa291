"""Records what a tiny AWD-LSTM computes in fastai, and the files that fastai writes for it."""

import tarfile
import tempfile
from collections import OrderedDict
from pathlib import Path

import fastai.text.all as fa
import torch
from recording import PACKAGES, record

FIXTURES = PACKAGES / "text/test/fixtures/fastai"
PLAIN_WORDS = ["the", "a", "cat", "dog", "sat", "ran", "on", "off", "mat", "road", "and", ".", ","]
WORDS = [*fa.defaults.text_spec_tok, *PLAIN_WORDS, "xxfake", "xxfake"]
OTHER_WORDS = [*fa.defaults.text_spec_tok, "road", "bird", "the", "flew", ".", "cat", "xxfake"]
SIZES = dict(emb_sz=6, n_hid=10, n_layers=3)
SEQ_LEN, MAX_LEN = 4, 12
# At exactly 0, fastai fails to reset its weight dropout.
NO_DROPOUT = 1e-12


def ids(*shape, words=WORDS):
    return torch.randint(9, words.index("xxfake"), shape)


class Batches(list):
    """The least that a Learner takes for a loader."""


def loaders(batches, words):
    dls = fa.DataLoaders(Batches(batches), Batches(), device="cpu")
    dls.vocab = words
    return dls


class LossLog(fa.Callback):
    order = 100

    def before_fit(self):
        self.recorded, self.minimized = [], []

    def before_backward(self):
        self.recorded.append(self.loss.item())
        self.minimized.append(self.loss_grad.item())


def ten_steps(learn):
    losses = LossLog()
    with learn.no_bar(), learn.no_logging():
        learn.fit_one_cycle(2, slice(1e-3, 3e-2), cbs=[losses, fa.GradientClip(0.25)])
    return {"recorded": losses.recorded, "minimized": losses.minimized}


def roughened(model):
    """Larger weights and uneven statistics, so that no mistake hides behind small or default values."""
    with torch.no_grad():
        for parameter in model.parameters():
            parameter.add_(torch.randn_like(parameter) * 0.4)
        for name, buffer in model.named_buffers():
            if "running" in name:
                buffer.add_(torch.rand_like(buffer) * 0.3)
    model.reset()
    return model


def language_learner(batches, words):
    config = fa.awd_lstm_lm_config | SIZES
    return fa.language_model_learner(
        loaders(batches, words), fa.AWD_LSTM, config, NO_DROPOUT, pretrained=False, path=FIXTURES, model_dir="."
    )


def write_archive(weights):
    """As the WikiText-103 archive is: PyTorch's older format, with the dropped-out copies that fastai 1 saved."""
    old = OrderedDict()
    for name, tensor in weights.items():
        old[name] = tensor
        if name.endswith("weight_ih_l0"):
            raw = weights[name.replace("module.weight_ih_l0", "weight_hh_l0_raw")]
            old[name.replace("_ih_", "_hh_")] = torch.nn.functional.dropout(raw, 0.5)
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        torch.save(old, folder / "lstm_fwd.pth", _use_new_zipfile_serialization=False)
        fa.save_pickle(folder / "itos_wt103.pkl", WORDS)
        with tarfile.open(FIXTURES / "wt103-fwd.tgz", "w:gz") as archive:
            archive.add(folder, "wt103-fwd")
        learn = language_learner([], OTHER_WORDS).load_pretrained(folder / "lstm_fwd.pth", folder / "itos_wt103.pkl")
    x = torch.arange(len(OTHER_WORDS)).reshape(2, -1)
    learn.model.eval().reset()
    return {"words": OTHER_WORDS, "x": x, "logits": learn.model(x)[0]}


def language_model():
    stream = ids(3, 24)
    batches = [(stream[:, at : at + 5][:, : 23 - at], stream[:, at + 1 : at + 6]) for at in range(0, 23, 5)]
    learn = language_learner(batches, WORDS)
    roughened(learn.model)
    learn.create_opt()
    learn.save("lm")
    learn.save_encoder("encoder")
    fa.save_pickle(FIXTURES / "words.pkl", WORDS)
    remapped = write_archive(learn.model.state_dict())
    learn.model.eval().reset()
    logits = [learn.model(x)[0] for x, _ in batches[:3]]
    return {"batches": batches, "logits": logits, "remapped": remapped, **ten_steps(learn)}


def collated(texts):
    return torch.stack([fa.pad_chunk(text, seq_len=SEQ_LEN, pad_len=len(texts[0])) for text in texts])


def classifier():
    # In a padded batch, fastai's answer for a text can differ from its answer for that text alone: where the text lies
    # within the last chunk, a longer one ends before that chunk, or padding moves the start of max_len. These
    # lengths are clear of all three.
    training = [(20, 19, 13, 8, 5), (16, 12, 9, 6), (11, 10, 7, 6, 4), (7, 7, 5), (24, 22, 17, 7)]
    texts = [[ids(length) for length in lengths] for lengths in training]
    batches = [(collated(batch), torch.randint(0, 3, (len(batch),))) for batch in texts]
    learn = fa.text_classifier_learner(
        loaders(batches, WORDS),
        fa.AWD_LSTM,
        seq_len=SEQ_LEN,
        config=SIZES,
        pretrained=False,
        drop_mult=NO_DROPOUT,
        n_out=3,
        lin_ftrs=[5],
        ps=[0.0],
        max_len=MAX_LEN,
        loss_func=fa.CrossEntropyLossFlat(),
        path=FIXTURES,
        model_dir=".",
    )
    roughened(learn.model).eval()
    learn.save("classifier", with_opt=False)
    singles = [ids(length) for length in (1, 3, 4, 5, 12, 13, 14, 16, 17, 31)]
    return {
        "singles": [{"ids": text.tolist(), "logits": learn.model(text[None])[0]} for text in singles],
        "batches": [
            {"texts": [text.tolist() for text in batch], "y": y.tolist(), "logits": learn.model(x)[0]}
            for batch, (x, y) in zip(texts, batches, strict=True)
        ],
        **ten_steps(learn),
    }


def streams():
    texts = [ids(length) for length in (7, 1, 12, 5, 9, 14)]
    loader = fa.LMDataLoader(texts, bs=3, seq_len=4)
    return {"texts": [text.tolist() for text in texts], "batches": [(x.tolist(), y.tolist()) for x, y in loader]}


def main():
    FIXTURES.mkdir(parents=True, exist_ok=True)
    torch.manual_seed(0)
    record("text", "fastai", {"words": WORDS, "lm": language_model(), "classifier": classifier(), "streams": streams()})


if __name__ == "__main__":
    main()
