"""Records timm's logits, and fastai's resizing, augmentation and models, for the tests of packages/vision."""

import hashlib

import fastai.vision.all as fa
import numpy as np
import timm
import torch
from fastai.vision.learner import _load_pretrained_weights
from PIL import Image
from recording import coarse, nhwc, record
from torch import nn


def pattern(height, width):
    """A smooth picture of bytes; `pattern` in the tests' helpers has the same formula."""
    y, x, channel = np.meshgrid(np.arange(height), np.arange(width), np.arange(3), indexing="ij")
    return np.floor(128 + 60 * np.sin(x / 5 + channel + 0.3) + 60 * np.cos(y / 7 - 2 * channel + x / 23)).astype(
        "uint8"
    )


def as_batch(pixels):
    return torch.tensor(np.array(pixels)).permute(2, 0, 1)[None] / 255


def logits():
    mean, std = (torch.tensor(values)[:, None, None] for values in fa.imagenet_stats)
    for name in ("resnet18", "resnet50"):
        model = timm.create_model(f"{name}.a1_in1k", pretrained=True).eval()
        for height, width in ((224, 224), (75, 101)):
            output = model((as_batch(pattern(height, width)) - mean) / std)[0]
            yield dict(name=name, height=height, width=width, logits=[round(x, 5) for x in output.tolist()])


def architectures():
    for depth in (18, 34, 50, 101, 152):
        name = f"resnet{depth}"
        state = timm.create_model(name).state_dict()
        lines = sorted(
            f"{key} {sorted(value.shape)}" for key, value in state.items() if value.ndim and key[:3] != "fc."
        )
        arch = getattr(fa, name)
        groups = fa.model_meta[arch]["split"](fa.create_vision_model(arch, 37, pretrained=False, weights=None))
        yield dict(
            name=name,
            repo=timm.get_pretrained_cfg(f"{name}.a1_in1k").hf_hub_id,
            namesAndShapes=hashlib.sha256("\n".join(lines).encode()).hexdigest(),
            groupSizes=[sum(parameter.numel() for parameter in group) for group in groups],
        )


def first_layers():
    old = nn.Conv2d(3, 2, 2)
    old.weight.data = coarse(2, 3, 2, 2)
    adapted = {}
    for n_in in (1, 2, 5):
        new = nn.Conv2d(n_in, 2, 2)
        _load_pretrained_weights(new, old)
        adapted[n_in] = new.weight.permute(2, 3, 1, 0)
    return {"filter": old.weight.permute(2, 3, 1, 0), "adapted": adapted}


def resizes():
    cases = [
        ("resize", (60, 90), 20, {}),
        ("resize", (90, 60), (16, 24), {}),
        ("resize", (60, 90), 20, {"method": "squish"}),
        ("resize", (12, 9), 20, {"method": "squish"}),
        ("resize", (9, 12), 20, {}),
        ("resize", (60, 120), 20, {"method": "pad", "padMode": "zeros"}),
        ("resize", (10, 20), 20, {"method": "pad", "padMode": "border"}),
        ("resize", (20, 10), 20, {"method": "pad"}),
        ("randomResizedCrop", (60, 90), 20, {}),
    ]
    for name, source, size, options in cases:
        make = fa.Resize if name == "resize" else fa.RandomResizedCrop
        transform = make(size, **{fa.camel2snake(key): value for key, value in options.items()})
        result = np.array(transform(fa.PILImage(Image.fromarray(pattern(*source))), split_idx=1))
        yield dict(name=name, source=source, size=size, options=options, bytes=result.tobytes().hex())


def augmentation():
    images = fa.TensorImage(as_batch(pattern(9, 13)))
    draws = dict(degrees=17.0, zoom=1.3, zoomAcross=0.2, zoomDown=0.9, warpX=0.15, warpY=-0.1)
    results = {}
    for pad_mode in ("reflection", "border", "zeros"):
        common = dict(p=1.0, pad_mode=pad_mode, size=(7, 10))
        (geometry,) = fa.setup_aug_tfms(
            [
                fa.Flip(**common),
                fa.Warp(draw_x=draws["warpX"], draw_y=draws["warpY"], **common),
                fa.Rotate(draw=draws["degrees"], **common),
                fa.Zoom(draw=draws["zoom"], draw_x=draws["zoomAcross"], draw_y=draws["zoomDown"], **common),
            ]
        )
        results[pad_mode] = nhwc(geometry(images.clone(), split_idx=0))
    (lighting,) = fa.setup_aug_tfms([fa.Brightness(p=1.0, draw=0.58), fa.Contrast(p=1.0, draw=0.85)])
    levels = fa.TensorImage(torch.tensor([0, 1 / 255, 0.3, 0.5, 254 / 255, 1]).reshape(1, 1, 2, 3))
    relit = lighting(levels.clone(), split_idx=0)
    return dict(draws=draws, geometry=results, brightness=0.58, contrast=0.85, levels=nhwc(levels), relit=nhwc(relit))


if __name__ == "__main__":
    torch.manual_seed(0)
    torch.set_grad_enabled(False)
    record("vision", "logits", list(logits()))
    record("vision", "architectures", list(architectures()))
    record("vision", "first-layers", first_layers())
    record("vision", "resizes", list(resizes()))
    record("vision", "augmentation", augmentation())
