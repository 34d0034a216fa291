"""Records fastai's U-Net, XResNet, masks and pixel metrics, and mask files as Pillow writes them."""

import base64
import io
import zlib
from types import SimpleNamespace

import fastai.vision.all as fa
import numpy as np
import torch
from PIL import Image
from recording import coarse, nhwc, record
from torch import nn
from vision import as_batch, pattern

EVERY = 11


def made_up(name, shape):
    """Weights too many to store; `madeUpWeights` in the tests has the same formula."""
    bits = (np.arange(np.prod(shape), dtype="uint32") + np.uint32(zlib.crc32(name.encode()))) * np.uint32(0x9E3779B1)
    bits = (bits ^ (bits >> 15)) * np.uint32(0x85EBCA6B)
    unit = (bits ^ (bits >> 13)) / 2**31 - 1
    if len(shape) > 1:
        values = unit * np.sqrt(4 / np.prod(shape[1:]))
    else:
        values = 1 + 0.3 * unit if name.endswith(("weight", "running_var")) else 0.1 * unit
    return torch.tensor(values.astype("float32").reshape(shape))


def outputs_of(model, sizes):
    shapes = {name: list(value.shape) for name, value in model.state_dict().items() if value.ndim}
    model.load_state_dict({name: made_up(name, shape) for name, shape in shapes.items()}, strict=False)
    results = []
    for size in sizes:
        with torch.no_grad():
            output = model.eval()(as_batch(pattern(*size)))
        output = nhwc(output) if output.ndim == 4 else output
        sample = [round(x, 5) for x in output.flatten()[::EVERY].tolist()]
        results.append(dict(size=size, shape=list(output.shape), sample=sample))
    return dict(shapes=shapes, results=results)


def sizes_of(groups):
    return [sum(parameter.numel() for parameter in group) for group in groups]


def xresnets():
    for name in ("xresnet18", "xresnet50"):
        arch = getattr(fa, name)
        groups = fa.model_meta[arch]["split"](fa.create_vision_model(arch, 37, pretrained=False))
        yield dict(name=name, groupSizes=sizes_of(groups), **outputs_of(arch(), [(64, 64), (75, 101), (33, 18)]))


def small_encoder(stride):
    convs = [nn.Conv2d(3, 4, 3, stride, 1), nn.Conv2d(4, 6, 3, 2, 1), nn.Conv2d(6, 10, 3, 2, 1)]
    return nn.Sequential(*convs)


def unets():
    for name in ("resnet18", "xresnet18"):
        arch = getattr(fa, name)
        model = fa.create_unet_model(arch, 3, (64, 64), pretrained=False)
        groups = sizes_of(fa.model_meta[arch]["split"](model))
        yield dict(name=name, options={}, groupSizes=groups, **outputs_of(model, [(32, 64), (45, 37)]))
    choices = [(1, {}), (2, {"blur": True}), (2, {"blur": True, "blurFinal": False, "lastCross": False})]
    for stride, options in [*choices, (1, {"lastCross": False})]:
        theirs = {fa.camel2snake(key): value for key, value in options.items()}
        model = fa.DynamicUnet(small_encoder(stride), 3, (64, 64), **theirs)
        case = dict(name="small", stride=stride, options=options, **outputs_of(model, [(16, 24), (21, 13)]))
        classes = torch.arange(21 * 13).reshape(1, 21, 13) % 3
        loss = nn.functional.cross_entropy(model.train()(as_batch(pattern(21, 13))), classes)
        loss.backward()
        yield case | dict(loss=loss.item(), firstGradient=model[0][0].weight.grad.permute(2, 3, 1, 0))


def numbered(height, width, count):
    return (np.arange(height * width).reshape(height, width) * 7) % count


def mask_files():
    def saved(name, image, count, kind="PNG", **options):
        file = io.BytesIO()
        image.save(file, kind, **options)
        return name, dict(count=count, bytes=base64.b64encode(file.getvalue()).decode())

    def grey(count, dtype="uint8"):
        return Image.fromarray(numbered(13, 19, count).astype(dtype))

    def indexed(count, color=lambda index: (255 - index, index * 37 % 256, 90)):
        image = grey(count)
        image.putpalette([level for index in range(count) for level in color(index)])
        return image

    yield saved("grey", grey(200), 200)
    yield saved("grey with a transparent level", grey(5), 5, transparency=0)
    yield saved("grey with alpha", grey(5).convert("LA"), 5)
    yield saved("grey as RGB", grey(5).convert("RGB"), 5)
    yield saved("one bit", grey(2, "bool"), 2)
    for count in (2, 4, 16, 200):
        yield saved(f"a palette of {count}", indexed(count), count)
    yield saved("a palette of one colour", indexed(5, lambda _: (9, 99, 9)), 5)
    yield saved("a palette with transparency", indexed(5), 5, transparency=0)
    yield saved("a palette of greys", indexed(5, lambda index: (60 * index,) * 3), 5)
    yield saved("16 bits", grey(1500, "uint16"), 1500)
    yield saved("16 bits, all small", grey(5, "uint16"), 5)
    yield saved("TIFF", grey(200), 200, "TIFF", compression="tiff_lzw")
    yield saved("TIFF of one bit", grey(2, "bool"), 2, "TIFF")
    yield saved("TIFF of 16 bits", grey(1500, "uint16"), 1500, "TIFF")
    yield saved("TIFF with a palette", indexed(5), 5, "TIFF", compression="tiff_lzw")
    yield saved("TIFF with a palette of greys", indexed(3, lambda index: (90 * index,) * 3), 3, "TIFF")
    yield saved("refused: a GIF", indexed(5), 5, "GIF")
    yield saved("refused: a palette of shuffled levels", indexed(3, lambda index: (2 - index,) * 3), 3)
    yield saved("refused: floats", grey(5, "float32"), 5, "TIFF")


def resized_masks():
    for source, size, options in [
        ((31, 47), 12, {}),
        ((9, 7), (16, 20), {"method": "squish"}),
        ((10, 20), 20, {"method": "pad", "padMode": "border"}),
        ((20, 10), 20, {"method": "pad"}),
    ]:
        transform = fa.Resize(size, **{fa.camel2snake(key): value for key, value in options.items()})
        mask = fa.PILMask(Image.fromarray(numbered(*source, 200).astype("uint8")))
        yield dict(
            source=source, size=size, options=options, bytes=np.array(transform(mask, split_idx=1)).tobytes().hex()
        )


def pixel_metrics():
    for count, metrics in [
        (2, dict(dice=fa.Dice(), jaccardCoeff=fa.JaccardCoeff())),
        (4, dict(diceMulti=fa.DiceMulti(), jaccardCoeffMulti=fa.JaccardCoeffMulti())),
    ]:
        pred, y = coarse(2, count, 4, 5), torch.randint(count, (2, 4, 5))
        values = dict(foregroundAcc=fa.foreground_acc(pred, y).item(), pixelAccuracy=fa.accuracy(pred, y, 1).item())
        for name, metric in metrics.items():
            metric.reset()
            metric.accumulate(SimpleNamespace(pred=pred, y=y))
            values[name] = metric.value
        yield dict(pred=nhwc(pred), target=y, values=values)


if __name__ == "__main__":
    torch.manual_seed(0)
    record("core", "pixel-metrics", list(pixel_metrics()))
    record("vision", "masks", dict(files=dict(mask_files()), resized=list(resized_masks())))
    record("vision", "xresnets", list(xresnets()))
    record("vision", "unets", list(unets()))
