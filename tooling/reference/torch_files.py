"""Writes the tiny torch.save files and pickles that @onecycle/hub is tested on, and records what they hold."""

import math
import pickle
import shutil
import tempfile
from collections import OrderedDict, defaultdict
from pathlib import Path
from unittest import mock

import fastai.callback.schedule  # noqa: F401 (adds fit_one_cycle to Learner)
import numpy as np
import torch
from fastai.data.core import DataLoaders
from fastai.data.transforms import CategoryMap
from fastai.learner import Learner
from fastai.text.data import LMDataLoader, LMTensorText, Numericalize
from fastai.text.learner import language_model_learner
from fastai.text.models import AWD_LSTM, awd_lstm_lm_config
from fastai.torch_core import TensorBase, set_seed
from fastcore.foundation import L
from fastcore.xtras import save_pickle
from recording import PACKAGES, record
from torch import nn

FOLDER = PACKAGES / "hub/test/fixtures/pickled"
WORDS = ["xxunk", "xxpad", "the", "größe", "猫", "😀", "\n", "a\\u0041", "\ufeffa", "", "mustard"]
FORMATS = {"zip": {}, "old": {"_use_new_zipfile_serialization": False}}

expected = {}


class Net(nn.Module):
    """A harmless class, for files that must be refused."""


def describe(value):
    """A value as JSON, in the form that the tests give ours."""
    if isinstance(value, torch.Tensor):
        dtype = "float32" if value.is_floating_point() else "int32"
        return {"dtype": dtype, "shape": list(value.shape), "data": value.to(getattr(torch, dtype)).flatten().tolist()}
    if isinstance(value, dict):
        return {"map": [[describe(key), describe(item)] for key, item in value.items()]}
    if isinstance(value, list | tuple | set | frozenset | L | CategoryMap):
        return [describe(item) for item in value]
    if isinstance(value, np.generic):
        return describe(value.item())
    if isinstance(value, bytes):
        return {"bytes": list(value)}
    if isinstance(value, int) and abs(value) >= 2**53:
        return {"bigint": str(value)}
    if isinstance(value, float) and not math.isfinite(value):
        return {"float": str(value).replace("inf", "Infinity").replace("nan", "NaN")}
    return value


def expect(name):
    """Files whose names differ only after the first dot hold the same value."""
    value = describe(torch.load(FOLDER / name, map_location="cpu", weights_only=False))
    assert expected.setdefault(name.split(".")[0], value) == value


def save(name, value, **options):
    torch.save(value, FOLDER / name, **options)
    expect(name)


def write_tensors():
    grid = torch.arange(24.0).reshape(2, 3, 4)
    floats = [torch.float64, torch.float32, torch.float16, torch.bfloat16]
    integers = [torch.int64, torch.int32, torch.int16, torch.int8, torch.uint8, torch.bool]
    dtypes = {str(dtype): torch.tensor([0, 1.5, -3]).to(dtype) for dtype in floats}
    dtypes |= {str(dtype): torch.tensor([0, 1, -3]).to(dtype) for dtype in integers}
    views = OrderedDict(
        grid=grid,
        tied=grid.detach(),
        part=grid[1, 1:],
        transposed=grid.permute(2, 0, 1),
        stepped=grid[:, ::2, 1::2],
        expanded=grid[0, :, :1].expand(2, 3, 2),
        scalar=grid[1, 2, 3],
        empty=torch.zeros(0, 3),
        parameter=nn.Parameter(torch.ones(2)),
        subclass=TensorBase([1.0, 2.0]),
    )
    for name, options in FORMATS.items():
        save(f"dtypes.{name}.pth", dtypes, **options)
        save(f"views.{name}.pth", views, **options)
        with mock.patch("torch.serialization.location_tag", return_value="cuda:0"):
            save(f"views.cuda-{name}.pth", views, pickle_protocol=4, **options)
    save(
        "unsigned.zip.pth", {str(bits): torch.tensor([0, 9]).to(getattr(torch, f"uint{bits}")) for bits in (16, 32, 64)}
    )
    save("lightning.zip.pth", {"epoch": 3, "state_dict": {"w": torch.ones(2)}, "seed": torch.tensor(1)})

    swapped = {name: tensor.clone() for name, tensor in dtypes.items()}
    for tensor in swapped.values():
        tensor.untyped_storage().byteswap(tensor.dtype)
    with mock.patch("sys.byteorder", "big"):
        torch.save(swapped, FOLDER / "dtypes.big-endian.pth")
    expect("dtypes.big-endian.pth")

    torch.serialization.set_crc32_options(False)
    save("views.no-checksums.pth", views)
    torch.serialization.set_crc32_options(True)


def write_fastai(scratch):
    texts = [LMTensorText(torch.randint(len(WORDS), (20,))) for _ in range(4)]
    loader = LMDataLoader(texts, bs=2, seq_len=5)
    dls = DataLoaders(loader, loader, path=scratch)
    dls.vocab = Numericalize(vocab=WORDS).vocab
    config = awd_lstm_lm_config | {"emb_sz": 2, "n_hid": 2, "n_layers": 1}
    learn = language_model_learner(dls, AWD_LSTM, config=config, pretrained=False)
    learn.model_dir = FOLDER
    with learn.no_bar(), learn.no_logging():
        learn.fit_one_cycle(1, slice(1e-3, 1e-2))
    for name, options in FORMATS.items():
        learn.save(f"learner.{name}", **options)
        expect(f"learner.{name}.pth")
    learn.save_encoder("encoder.zip")
    expect("encoder.zip.pth")

    # On a GPU, cuDNN keeps all the weights of an LSTM in one buffer.
    lstm = nn.LSTM(2, 2)
    nn.utils.vector_to_parameters(nn.utils.parameters_to_vector(lstm.parameters()), lstm.parameters())
    save("flat-lstm.old.pth", lstm.state_dict(), **FORMATS["old"])


def write_pickles():
    shared = [1]
    values = {
        "words": [*WORDS, "é\ud83d!", "long" * 70],
        "integers": [0, 1, -1, 255, 256, 65536, -(2**31), 2**31, 2**53 - 1, 2**53, -(2**70)],
        "floats": [0.1, -2.5e-300, 1e22, math.inf, -math.inf, math.nan],
        "others": [None, True, False, b"", b"\x00\xff", (), (1,), (1, 2), (1, 2, 3), (1, 2, 3, 4), {1}, frozenset([2])],
        "dicts": [OrderedDict(b=1, a=2), defaultdict(int, a=1), defaultdict(list), {(1, 2): 3, "__proto__": 4}],
        "numpy": [
            np.float64(0.1),
            np.float32(0.1),
            np.float16(-2),
            np.int64(-5),
            np.uint8(200),
            np.True_,
            np.str_("é😀"),
        ],
        "shared": [shared, shared],
    }
    for protocol in range(6):
        (FOLDER / f"values.{protocol}.pkl").write_bytes(pickle.dumps(values, protocol))
    for name, vocab in {"list": WORDS, "l": L(WORDS), "category-map": CategoryMap(WORDS, sort=False)}.items():
        save_pickle(FOLDER / f"vocab.{name}.pkl", vocab)
    for suffix in ("gz", "bz2"):
        save_pickle(FOLDER / f"vocab.list.pkl.{suffix}", WORDS)
    expected.update(values=describe(values), vocab=WORDS)


def write_refused():
    torch.save(nn.Linear(1, 1), FOLDER / "refused-model.pth")
    # `learn.export` saves the Learner itself. An empty one begins the same way, and holds no functions.
    torch.save(Learner.__new__(Learner), FOLDER / "refused-export.pkl")
    torch.save({"model": Net()}, FOLDER / "refused-class.pth")
    torch.save({"w": torch.ones(1).expand(10**4, 10**4)}, FOLDER / "refused-expanded.pth")
    torch.save({"model": {"w": torch.ones(1)}, "seed": torch.tensor(2**40)}, FOLDER / "refused-long.pth")
    torch.save(torch._neg_view(torch.ones(1)), FOLDER / "refused-negated.pth")
    torch.jit.script(nn.Identity()).save(FOLDER / "refused-script.pth")


if __name__ == "__main__":
    set_seed(0)
    shutil.rmtree(FOLDER, ignore_errors=True)
    FOLDER.mkdir()
    write_tensors()
    with tempfile.TemporaryDirectory() as folder:
        write_fastai(Path(folder))
    write_pickles()
    write_refused()
    record("hub", "pickled", expected)
