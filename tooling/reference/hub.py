"""Records what @onecycle/hub takes from Python: fastai's data set addresses, and a file written by `safetensors`.

python tooling/reference/hub.py          write packages/hub/src/urls.ts and the test fixture
python tooling/reference/hub.py --check  have `safetensors` read a file that the built package wrote

Neither uses the network.
"""

import argparse
import subprocess
import tempfile
from pathlib import Path

import fastai.data
import torch
from fastai.data.external import URLs
from fastdownload import checks_module, read_checks
from safetensors import safe_open
from safetensors.torch import load_file, save_file

ROOT = Path(__file__).resolve().parents[2]
PACKAGE = ROOT / "packages/hub"
FIXTURE = PACKAGE / "test/fixtures/every-dtype.safetensors"

URLS_TEMPLATE = """\
// Written by tooling/reference/hub.py from fastai {version}. Run that script instead of editing this file.
import type {{ DataSource }} from './untar-data.js';

const sources = {{
{entries}
}};

/** fastai's data sets and pretrained weights, for `untarData`, with the size and checksum where fastai has them. */
export const URLs: Readonly<Record<keyof typeof sources, DataSource>> = sources;
"""

COPY_WITH_HUB = """
import { readSafetensors, writeSafetensors } from '@onecycle/hub';
await writeSafetensors(process.argv[2], await readSafetensors(process.argv[1]));
"""


def camel_case(constant: str) -> str:
    """MNIST_TINY becomes mnistTiny. Two numbers in a row keep their underscore: cub200_2011."""
    name, *words = constant.lower().split("_")
    for word in words:
        name += f"_{word}" if name[-1].isdigit() and word[0].isdigit() else word.capitalize()
    return name


def write_urls() -> None:
    # Each check is a file's size and the MD5 of its first 2**20 bytes: see fastdownload's path_stats.
    checks = read_checks(checks_module(fastai.data))
    # fastai 2 lists a ninth of the size that fastai 1 has for the same checksum, as a cut download would give.
    checks[URLs.AMAZON_REVIEWS][0] = 643695014
    entries = []
    for constant, url in sorted(vars(URLs).items()):
        if not (isinstance(url, str) and url.endswith((".tgz", ".zip"))):
            continue
        fields = f"url: '{url}'"
        if url in checks:
            size, prefix_md5 = checks[url]
            fields += f", size: {size}, prefixMd5: '{prefix_md5}'"
        entries.append(f"  {camel_case(constant)}: {{ {fields} }},")
    path = PACKAGE / "src/urls.ts"
    path.write_text(URLS_TEMPLATE.format(version=fastai.__version__, entries="\n".join(entries)))
    subprocess.run([ROOT / "tooling/node_modules/.bin/prettier", "--write", path], check=True)


def write_fixture() -> None:
    inf, nan = float("inf"), float("nan")
    tensors = {
        "f64": torch.tensor([0.1, -2.5, inf], dtype=torch.float64),
        "f32": torch.tensor([[1, 2, 3], [4, 5, -6.5]], dtype=torch.float32),
        "f16": torch.tensor([1, -0.0, 65504, 2**-24, 2**-14, -inf, nan], dtype=torch.float16),
        "bf16": torch.tensor([1, -3.140625, 2**127, inf, nan], dtype=torch.bfloat16),
        "i64": torch.tensor([-(2**31), -1, 2**31 - 1], dtype=torch.int64),
        "i32": torch.tensor([-(2**31), 2**31 - 1], dtype=torch.int32),
        "i16": torch.tensor([-32768, 32767], dtype=torch.int16),
        "i8": torch.tensor([-128, 127], dtype=torch.int8),
        "u64": torch.tensor([0, 2**31 - 1], dtype=torch.uint64),
        "u32": torch.tensor([0, 2**31 - 1], dtype=torch.uint32),
        "u16": torch.tensor([0, 65535], dtype=torch.uint16),
        "u8": torch.tensor([0, 255], dtype=torch.uint8),
        "bool": torch.tensor([True, False, True]),
        "scalar": torch.tensor(7),
        "empty": torch.zeros(0, 3),
    }
    FIXTURE.parent.mkdir(parents=True, exist_ok=True)
    save_file(tensors, FIXTURE, metadata={"note": "größe 猫"})


def check_python_reads_our_file() -> None:
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder) / "copy.safetensors"
        subprocess.run(["node", "--input-type=module", "-e", COPY_WITH_HUB, FIXTURE, copy], cwd=PACKAGE, check=True)
        expected = {
            name: tensor.to(torch.float32 if tensor.is_floating_point() else torch.int32)
            for name, tensor in load_file(FIXTURE).items()
        }
        torch.testing.assert_close(load_file(copy), expected, rtol=0, atol=0, equal_nan=True)
        with safe_open(copy, "pt") as ours, safe_open(FIXTURE, "pt") as theirs:
            assert ours.metadata() == theirs.metadata()
    print(f"safetensors read {len(expected)} tensors written by @onecycle/hub; all are equal")


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--check", action="store_true")
    if parser.parse_args().check:
        check_python_reads_our_file()
    else:
        write_urls()
        write_fixture()
