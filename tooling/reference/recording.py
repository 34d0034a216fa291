"""What the recording scripts of core and vision share."""

import json
from pathlib import Path

import numpy as np
import torch

PACKAGES = Path(__file__).parents[2] / "packages"


def plain(value):
    """Tensors become {shape, data}, with the digits that float32 needs."""
    if isinstance(value, torch.Tensor):
        return {"shape": list(value.shape), "data": [float(f"{x:.9g}") for x in value.detach().flatten().tolist()]}
    if isinstance(value, np.generic):
        return value.item()
    raise TypeError(type(value))


def record(package, name, values):
    path = PACKAGES / package / "test/reference" / f"{name}.json"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(json.dumps(values, default=plain, separators=(",", ":")) + "\n")


def coarse(*shape):
    """Normal values that are short in JSON."""
    return (torch.randn(*shape) * 16).round() / 16


def nhwc(images):
    return torch.as_tensor(images).as_subclass(torch.Tensor).permute(0, 2, 3, 1)
