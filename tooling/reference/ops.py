"""Records PyTorch's value and gradients of every fused op, for the suite in packages/testing/src/engine.

Inputs come from a seeded formula and results are folded into short digests, so a large case takes no more room than a
small one. `noise.ts` and `digest.ts` in the suite hold the same two formulas. PyTorch computes in float64.
"""

import itertools
import json
import math
from pathlib import Path

import numpy as np
import torch
import torch.nn.functional as F

FOLDER = Path(__file__).parents[2] / "packages/testing/reference"
BUCKETS = 61
DY_SEED, SIGN_SEED = 100, 200


def mix(bits):
    bits = (bits ^ (bits >> 16)) * np.uint32(0x7FEB352D)
    bits = (bits ^ (bits >> 15)) * np.uint32(0x846CA68B)
    return bits ^ (bits >> 16)


def hashes(count, seed):
    return mix(mix(np.arange(count, dtype=np.uint32)) ^ np.uint32(seed))


def noise(count, seed):
    """Even over [-1, 1), and exact in float32."""
    return (hashes(count, seed) >> 8) / 2**23 - 1


def make_input(spec, seed):
    shape = spec["shape"]
    if "values" in spec:
        values = np.array(spec["values"])
    else:
        values = spec.get("shift", 0) + spec.get("scale", 1) * noise(math.prod(shape), seed)
    if spec.get("dtype") == "int32":
        return torch.tensor(values).long().reshape(shape)
    values = np.floor(values) if spec.get("whole") else values
    return torch.tensor(values).float().double().reshape(shape).requires_grad_(not spec.get("constant"))


def digest(tensor):
    """Element i is added to bucket i mod 61, with a random sign after the first round. An error in any one shows."""
    values = tensor.detach().flatten().numpy()
    places = np.arange(values.size)
    signs = np.where((places < BUCKETS) | (noise(values.size, SIGN_SEED) >= 0), 1, -1)
    sums = np.bincount(places % BUCKETS, values * signs)
    rms = np.sqrt(np.mean(values**2))
    return {"shape": list(tensor.shape), "rms": float(f"{rms:.3g}"), "sums": [float(f"{x:.8g}") for x in sums]}


# Each op, in onecycle's layout and with its names. `y` is the output that gets differentiated.


def channels_first(images):
    return images.permute(0, 3, 1, 2)


def channels_last(images):
    return {"y": images.permute(0, 2, 3, 1)}


def conv2d(x, filter, bias=None, **options):
    return channels_last(F.conv2d(channels_first(x), filter.permute(3, 2, 0, 1), bias, **options))


def pooling(function):
    return lambda x, size, **options: channels_last(function(channels_first(x), size, **options))


def fixed_batch_norm(x, scale, offset, mean=None, variance=None, residual=None, relu=False, eps=1e-5):
    rows = x.reshape(-1, x.shape[-1])
    y = F.batch_norm(rows, mean, variance, scale, offset, training=mean is None, eps=eps).reshape(x.shape)
    y = y if residual is None else y + residual
    assert not relu or y.abs().min() > 2e-6, "float32 could land on the other side of the ReLU's kink"
    return {"y": y.relu() if relu else y}


def batch_norm(x, **arguments):
    variance, mean = torch.var_mean(x.reshape(-1, x.shape[-1]), dim=0, correction=0)
    return fixed_batch_norm(x, **arguments) | {"mean": mean, "variance": variance}


def lstm(x, weightIh, weightHh, bias=None, h=None, c=None):
    layer = torch.nn.LSTM(x.shape[-1], weightHh.shape[1], bias=bias is not None, batch_first=True).double()
    weights = {"weight_ih_l0": weightIh, "weight_hh_l0": weightHh}
    if bias is not None:
        weights |= {"bias_ih_l0": bias, "bias_hh_l0": torch.zeros_like(bias)}
    y, (h, c) = torch.func.functional_call(layer, weights, (x, None if h is None else (h[None], c[None])))
    return {"y": y, "h": h[0], "c": c[0]}


def qrnn(sums, c):
    outputs = []
    for z, f, o in (step.chunk(3, dim=1) for step in sums.unbind(1)):
        c = torch.lerp(c, z.tanh(), f.sigmoid())
        outputs.append(o.sigmoid() * c)
    return {"y": torch.stack(outputs, 1), "c": c}


def attention(q, k, v, heads, causal=False, spans=None, bias=None, scale=None):
    queries, keys = q.shape[1], k.shape[1]
    seen = torch.ones(queries, keys, dtype=torch.bool).tril(keys - queries if causal else keys)
    if spans is not None:
        start, end = spans.T[:, :, None, None, None]
        seen = seen & (start <= torch.arange(keys)) & (torch.arange(keys) < end)
    mask = seen if bias is None else bias.masked_fill(~seen, -math.inf)
    by_head = [x.unflatten(2, (heads, -1)).transpose(1, 2) for x in (q, k, v)]
    return {"y": F.scaled_dot_product_attention(*by_head, mask, scale=scale).transpose(1, 2).flatten(2)}


def cross_entropy(logits, target, ignoreIndex=-100, smoothing=0.0):
    rows = logits.reshape(-1, logits.shape[-1])
    losses = F.cross_entropy(
        rows, target.flatten(), reduction="none", ignore_index=ignoreIndex, label_smoothing=smoothing
    )
    return {"y": losses.reshape(target.shape)}


def dropout(x, p, seed):
    """The mask is the contract's own, since PyTorch draws another."""
    is_kept = torch.tensor(hashes(x.numel(), seed) >= math.floor(p * 2**32)).reshape(x.shape)
    return {"y": x * is_kept / (1 - p)}


def warp(x, matrices, size=None, interpolation="bilinear", padMode="reflection", alignCorners=True):
    identity = torch.eye(2, 3, dtype=x.dtype).expand(len(x), 2, 3)
    grid = F.affine_grid(identity, [len(x), 1, *(size or x.shape[1:3])], align_corners=alignCorners)
    projected = torch.einsum("nij,nhwj->nhwi", matrices, F.pad(grid, (0, 1), value=1))
    grid = projected[..., :2] / projected[..., 2:]
    return channels_last(F.grid_sample(channels_first(x), grid, interpolation, padMode, alignCorners))


def adam_step(param, grad, avg, sqrAvg, lr, mom, sqrMom, eps, wd, step):
    optimizer = torch.optim.AdamW([param], lr=lr, betas=(mom, sqrMom), eps=eps, weight_decay=wd)
    optimizer.state[param] = {"step": torch.tensor(step - 1.0), "exp_avg": avg, "exp_avg_sq": sqrAvg}
    param.grad = grad
    optimizer.step()
    return {"param": param, "avg": avg, "sqrAvg": sqrAvg}


def pixel_shuffle(x, scale=2, size=None, relu=False, skip=None):
    y = F.pixel_shuffle(channels_first(x), scale)
    y = F.interpolate(y.relu() if relu else y, size or (y.shape[2:] if skip is None else skip.shape[1:3]))
    return channels_last(y if skip is None else torch.cat([y, channels_first(skip)], 1))


OPS = {
    "conv2d": conv2d,
    "maxPool2d": pooling(F.max_pool2d),
    "avgPool2d": pooling(F.avg_pool2d),
    "adaptiveMaxPool2d": pooling(F.adaptive_max_pool2d),
    "adaptiveAvgPool2d": pooling(F.adaptive_avg_pool2d),
    "batchNorm": batch_norm,
    "fixedBatchNorm": fixed_batch_norm,
    "linear": lambda x, weight, bias=None: {"y": F.linear(x, weight, bias)},
    "lstm": lstm,
    "embedding": lambda weight, ids, padIndex=None: {"y": F.embedding(ids, weight, padIndex)},
    "layerNorm": lambda x, scale, offset, eps=1e-5: {"y": F.layer_norm(x, scale.shape, scale, offset, eps)},
    "gelu": lambda x, approximate="none": {"y": F.gelu(x, approximate=approximate)},
    "attention": attention,
    "qrnn": qrnn,
    "crossEntropy": cross_entropy,
    "dropout": dropout,
    "warp": warp,
    "rectify": lambda x, residual=0: {"y": (x + residual).relu()},
    "pixelShuffle": pixel_shuffle,
    "scaledAdd": lambda x, y, a, b: {"y": a * x + b * y},
    "adamStep": adam_step,
}


# The cases. A tolerance is relative to the root mean square of the tensor, and allows for float32 sums in any order.


def tensor(*shape, **how):
    return {"shape": list(shape), **how}


def case(op, name, tolerance, inputs, **options):
    inputs = {key: spec for key, spec in inputs.items() if spec}
    return {"op": op, "name": name, "tolerance": tolerance, "inputs": inputs, "options": options}


def conv_cases():
    def conv(name, x, size, out, bias=False, **options):
        weights = tensor(*size, x[3] // options.get("groups", 1), out)
        inputs = {"x": tensor(*x), "filter": weights, "bias": bias and tensor(out)}
        return case("conv2d", name, 5e-6, inputs, **options)

    for channels, out in [(1, 1), (3, 5), (5, 17), (17, 33), (33, 70), (70, 3), (16, 64), (8, 130)]:
        yield conv(f"3x3, {channels} to {out} channels", (2, 7, 6, channels), (3, 3), out, bias=out < 20, padding=1)
    yield conv("a ResNet's stem", (2, 19, 22, 3), (7, 7), 64, stride=2, padding=3)
    yield conv("3x3 at stride 2, on even and odd sides", (3, 8, 9, 17), (3, 3), 33, stride=2, padding=1)
    yield conv("1x1", (3, 5, 7, 70), (1, 1), 33, bias=True)
    yield conv("1x1 at stride 2", (2, 8, 7, 33), (1, 1), 70, stride=2)
    yield conv("1x1 with padding", (1, 3, 4, 5), (1, 1), 3, bias=True, padding=[2, 1])
    yield conv("no padding", (2, 6, 7, 5), (3, 3), 17)
    yield conv("an asymmetric window", (2, 9, 11, 3), (2, 5), 5, bias=True, stride=[3, 2], padding=[0, 2])
    yield conv("a column filter", (1, 9, 4, 5), (5, 1), 17, padding=[2, 0])
    yield conv("a stride that skips pixels", (2, 12, 10, 3), (2, 2), 5, stride=3)
    yield conv("patches", (2, 8, 12, 3), (4, 4), 33, bias=True, stride=4)
    yield conv("one output pixel", (1, 3, 3, 17), (3, 3), 5)
    yield conv("a filter larger than the image", (3, 1, 2, 33), (3, 3), 17, padding=1)
    yield conv("dilation", (2, 9, 8, 5), (3, 3), 17, dilation=2, padding=2)
    yield conv("dilation with stride", (2, 13, 12, 3), (3, 2), 5, dilation=[2, 3], stride=[2, 3], padding=[1, 4])
    yield conv("2 groups", (2, 6, 5, 6), (3, 3), 10, bias=True, groups=2, padding=1)
    yield conv("3 wide groups at stride 2", (1, 7, 7, 51), (3, 3), 99, groups=3, stride=2, padding=1)
    yield conv("depthwise", (2, 7, 6, 33), (3, 3), 33, bias=True, groups=33, padding=1)
    yield conv("depthwise with a multiplier", (2, 9, 9, 5), (5, 3), 15, groups=5, stride=2, dilation=[1, 2], padding=2)
    yield conv("long sums over channels", (2, 4, 4, 130), (3, 3), 70, padding=1)
    yield conv("long sums over pixels", (5, 21, 19, 5), (3, 3), 17, bias=True, padding=1)


def pool_cases():
    for op, adaptive in [("maxPool2d", "adaptiveMaxPool2d"), ("avgPool2d", "adaptiveAvgPool2d")]:

        def pool(name, x, op=op, **options):
            return case(op, name, 2e-6, {"x": x}, **options)

        for channels in [1, 5, 17, 70]:
            yield pool(f"3x3 at stride 2, {channels} channels", tensor(2, 9, 8, channels), size=3, stride=2, padding=1)
        yield pool("leftover pixels", tensor(2, 7, 5, 3), size=2)
        yield pool("an asymmetric window", tensor(1, 8, 9, 33), size=[2, 5], stride=[3, 1], padding=[1, 2])
        yield pool("negative values beside the padding", tensor(1, 4, 4, 3, shift=-2), size=3, stride=1, padding=1)
        yield pool("ties", tensor(2, 7, 6, 17, whole=True), size=3, stride=2, padding=1)
        yield pool("all equal", tensor(1, 4, 4, 3, scale=0), size=3, stride=1, padding=1)
        yield pool("global", tensor(3, 7, 5, 70), adaptive, size=1)
        yield pool("sizes that divide", tensor(2, 6, 8, 5), adaptive, size=[3, 2])
        yield pool("overlapping windows", tensor(2, 7, 10, 3), adaptive, size=[3, 4])
        yield pool("overlapping windows with ties", tensor(2, 7, 5, 5, whole=True), adaptive, size=[2, 3])
        yield pool("a larger output", tensor(1, 2, 3, 3), adaptive, size=5)


def norm_cases():
    def norm(op, name, x, residual=False, tolerance=5e-6, **options):
        channels = x["shape"][-1]
        inputs = {"x": x, "scale": tensor(channels, shift=0.5), "offset": tensor(channels)}
        inputs["residual"] = residual and tensor(*x["shape"])
        if op == "fixedBatchNorm":
            inputs["mean"] = tensor(channels, shift=x.get("shift", 0), constant=True)
            inputs["variance"] = tensor(channels, shift=1.5, constant=True)
        return case(op, name, tolerance, inputs, **options)

    for op in ["batchNorm", "fixedBatchNorm"]:
        yield norm(op, "1 channel", tensor(3, 4, 5, 1, shift=0.5))
        yield norm(op, "3 channels and ReLU", tensor(3, 4, 5, 3, scale=3, shift=1), relu=True)
        yield norm(op, "17 channels and a residual", tensor(2, 3, 5, 17), residual=True)
        yield norm(op, "70 channels, a residual and ReLU", tensor(2, 5, 3, 70), residual=True, relu=True)
        yield norm(op, "rows, with a large eps", tensor(7, 33), eps=0.1)
        yield norm(op, "many rows", tensor(7, 23, 19, 5, shift=0.5), residual=True, relu=True)
    # float32 holds a mean of 1000 to 3e-5, which is 5e-5 of the spread. E[x²] - E[x]² would be off by a tenth.
    yield norm("batchNorm", "a mean far above the spread", tensor(4, 9, 7, 17, shift=1000), tolerance=3e-4)
    yield norm("fixedBatchNorm", "a mean far above the spread", tensor(4, 9, 7, 17, shift=1000), tolerance=3e-4)

    for name, x, item in [("rows", (5, 33), [33]), ("a sequence", (2, 3, 17), [17]), ("two axes", (3, 4, 5), [4, 5])]:
        inputs = {"x": tensor(*x, shift=2), "scale": tensor(*item), "offset": tensor(*item)}
        yield case("layerNorm", name, 5e-6, inputs)


def dense_cases():
    for x, out, bias in [
        ((1, 1), 1, True),
        ((5,), 3, True),
        ((1, 70), 33, True),
        ((7, 17), 70, False),
        ((2, 3, 33), 5, True),
        ((67, 300), 130, True),
    ]:
        inputs = {"x": tensor(*x), "weight": tensor(out, x[-1]), "bias": bias and tensor(out)}
        yield case("linear", f"{list(x)} to {out}", 5e-6, inputs)
    yield case("gelu", "from -6 to 6", 2e-6, {"x": tensor(3, 70, scale=6)})
    for shape, p, seed in [((5,), 0.5, 0), ((3, 70), 0.1, 7), ((9, 33, 70), 0.75, 2**32 - 5)]:
        yield case("dropout", f"p {p} on {list(shape)}", 1e-6, {"x": tensor(*shape)}, p=p, seed=seed)


def sequence_cases():
    def attend(name, n, queries, keys, heads, head_width, spans=None, bias=False, spread=1, **options):
        inputs = {
            "q": tensor(n, queries, heads * head_width, scale=spread),
            "k": tensor(n, keys, heads * head_width),
            "v": tensor(n, keys, heads * head_width),
            "bias": bias and tensor(n, heads, queries, keys),
            "spans": spans and tensor(n, 2, values=spans, dtype="int32"),
        }
        return case("attention", name, 1e-5, inputs, heads=heads, **options)

    yield attend("padded texts", 3, 19, 19, 2, 5, spans=[0, 19, 0, 7, 0, 2], spread=4)
    yield attend("causal, over several blocks", 1, 61, 61, 2, 17, causal=True, spread=4)
    yield attend("one query after a cache", 2, 1, 33, 3, 9, causal=True, spread=4)
    yield attend("a memory and a bias", 2, 5, 12, 2, 7, spans=[0, 12, 7, 12], bias=True, causal=True, scale=1)
    yield case("gelu", "with tanh", 2e-6, {"x": tensor(3, 70, scale=6)}, approximate="tanh")
    for n, steps, hidden in [(1, 1, 1), (3, 21, 19)]:
        inputs = {"sums": tensor(n, steps, 3 * hidden, scale=3), "c": tensor(n, hidden)}
        yield case("qrnn", f"{n} by {steps} by {hidden}", 5e-6, inputs)


def lstm_cases():
    def layer(name, n, steps, features, hidden, bias=True, state=True, scale=1, tolerance=1e-5):
        inputs = {
            "x": tensor(n, steps, features, scale=scale),
            "weightIh": tensor(4 * hidden, features, scale=round(2 / features**0.5, 2)),
            "weightHh": tensor(4 * hidden, hidden, scale=round(2 / hidden**0.5, 2)),
            "bias": bias and tensor(4 * hidden),
            "h": state and tensor(n, hidden),
            "c": state and tensor(n, hidden, scale=2),
        }
        return case("lstm", name, tolerance, inputs)

    for features, hidden in [(1, 1), (5, 3), (3, 17), (33, 16), (17, 70)]:
        yield layer(f"{features} to {hidden}", 3, 4, features, hidden)
    yield layer("no bias and no state", 2, 5, 7, 5, bias=False, state=False)
    yield layer("one row", 1, 9, 5, 33)
    yield layer("one step", 13, 1, 5, 33)
    yield layer("one row and one step", 1, 1, 19, 21)
    yield layer("many rows", 37, 3, 9, 19)
    yield layer("a long sequence", 2, 72, 3, 9, state=False)
    # float32 holds a gate's sum of about 100 to 1e-5, and the few gates that are not saturated pass that on.
    yield layer("saturated gates", 5, 6, 7, 17, scale=100, tolerance=1e-4)


def embedding_cases():
    def lookup(name, rows, width, shape, **options):
        """Squares repeat, and miss some rows. The first id is the last row."""
        ids = [(item**2 + rows - 1) % rows for item in range(math.prod(shape))]
        inputs = {"weight": tensor(rows, width), "ids": tensor(*shape, dtype="int32", values=ids)}
        return case("embedding", name, 2e-6, inputs, **options)

    for width in [1, 3, 17, 70]:
        yield lookup(f"width {width}", 11, width, (9,))
    yield lookup("one id without a batch axis", 5, 3, ())
    yield lookup("one row", 1, 5, (7,))
    yield lookup("three axes of ids", 7, 5, (2, 3, 5))
    yield lookup("many repeats", 3, 33, (101,))
    yield lookup("padding in the first row", 7, 1, (3, 5), padIndex=0)
    yield lookup("padding in the last row", 7, 19, (3, 5), padIndex=6)
    yield lookup("a large table, with padding", 1003, 401, (9, 23), padIndex=3)


def loss_cases():
    def loss(name, shape, ignored=None, scale=4, **options):
        *items, classes = shape
        target = [(7 * item + classes - 1) % classes for item in range(math.prod(items))]
        target = [ignored if ignored is not None and item % 3 == 1 else x for item, x in enumerate(target)]
        inputs = {"logits": tensor(*shape, scale=scale), "target": tensor(*items, dtype="int32", values=target)}
        return case("crossEntropy", name, 5e-6, inputs, **options)

    for classes in [2, 5, 17, 70, 1003]:
        yield loss(f"{classes} classes", (9, classes))
    yield loss("one item without a batch axis", (5,))
    yield loss("a sequence", (2, 5, 33))
    yield loss("logits that overflow exp", (9, 17), scale=300)
    yield loss("ignored rows", (9, 5), ignored=-100)
    yield loss("an ignored class", (9, 5), ignored=1, ignoreIndex=1)
    yield loss("smoothing", (9, 33), smoothing=0.1)
    yield loss("smoothing with ignored rows", (3, 4, 3), ignored=-100, smoothing=0.3)


def warp_cases():
    def warped(name, x, matrices, **options):
        values = [value for matrix in matrices for row in matrix for value in row]
        inputs = {"x": tensor(len(matrices), *x), "matrices": tensor(len(matrices), 3, 3, values=values, constant=True)}
        # float32 holds a position some tens of pixels out to 2e-6, and neighbouring pixels differ by up to 2.
        return case("warp", name, 2e-5, inputs, **options)

    turned = [[0.913, -0.427, 0.131], [0.389, 1.071, -0.217], [0, 0, 1]]
    perspective = [[1.213, 0.109, -0.071], [-0.157, 0.883, 0.193], [0.211, -0.173, 1.019]]
    far_out = [[-3.719, 0.311, 0.523], [0.277, 4.337, -0.419], [0, 0, 1]]
    matrices = [turned, perspective, far_out]
    for interpolation, pad, aligned in itertools.product(
        ["bilinear", "nearest"], ["reflection", "border", "zeros"], [True, False]
    ):
        name = f"{interpolation}, {pad}, corners {'aligned' if aligned else 'not aligned'}"
        options = {"interpolation": interpolation, "padMode": pad, "alignCorners": aligned}
        yield warped(name, (7, 9, 3), matrices, size=[8, 6], **options)
    for channels in [1, 17]:
        yield warped(f"the defaults, {channels} channels", (6, 5, channels), matrices)
    yield warped("an input of one row", (1, 5, 3), matrices, size=[3, 4])
    yield warped("an output of one pixel", (5, 4, 5), matrices, size=[1, 1], alignCorners=False)
    half_a_pixel = [[1, 0, 0.25], [0, 1, -0.25], [0, 0, 1]]
    yield warped("nearest rounds halves to even", (5, 5, 1), [half_a_pixel], interpolation="nearest", padMode="zeros")


def upsample_cases():
    def shuffle(name, x, skip=None, **options):
        return case("pixelShuffle", name, 1e-6, {"x": tensor(*x), "skip": skip and tensor(*skip)}, **options)

    yield case("rectify", "alone", 1e-6, {"x": tensor(3, 37)})
    yield case("rectify", "with a residual", 1e-6, {"x": tensor(70, 31), "residual": tensor(70, 31)})
    yield shuffle("the defaults", (2, 3, 5, 68))
    yield shuffle("a scale of 3", (1, 2, 3, 18), scale=3)
    yield shuffle("only enlarged", (2, 3, 4, 5), scale=1, size=[7, 9])
    yield shuffle("with ReLU, to an odd skip", (2, 4, 3, 36), (2, 7, 5, 3), relu=True)


def optimizer_cases():
    for shape in [(), (5,), (3, 11), (70, 301)]:
        yield case("scaledAdd", f"{list(shape)}", 1e-6, {"x": tensor(*shape), "y": tensor(*shape)}, a=0.9, b=-0.37)

    def adam(name, shape, step, gradient=1, wd=0.01, eps=1e-5):
        history = gradient if step > 1 else 0
        inputs = {
            "param": tensor(*shape, scale=0.1, constant=True),
            "grad": tensor(*shape, scale=gradient, constant=True),
            "avg": tensor(*shape, scale=history, constant=True),
            "sqrAvg": tensor(*shape, scale=history**2 / 4, shift=history**2 / 2, constant=True),
        }
        return case("adamStep", name, 3e-6, inputs, lr=0.05, mom=0.9, sqrMom=0.99, eps=eps, wd=wd, step=step)

    yield adam("the first step", (3, 11), 1)
    yield adam("a later step, without decay", (17,), 7, wd=0)
    yield adam("gradients as small as eps", (70,), 3, gradient=1e-5)
    yield adam("a large tensor, late", (70, 301), 5000, wd=0.3, eps=1e-8)


def record(case):
    inputs = {name: make_input(spec, seed) for seed, (name, spec) in enumerate(case["inputs"].items())}
    outputs = OPS[case["op"]](**inputs, **case["options"])
    if "y" in outputs:
        outputs["y"].backward(make_input(tensor(*outputs["y"].shape), DY_SEED))
    return case | {
        "outputs": {name: digest(output) for name, output in outputs.items()},
        "gradients": {name: digest(x.grad) for name, x in inputs.items() if x.requires_grad},
    }


def main():
    FOLDER.mkdir(parents=True, exist_ok=True)
    layers = [conv_cases, pool_cases, norm_cases, dense_cases, lstm_cases, sequence_cases, embedding_cases]
    for cases in [*layers, loss_cases, warp_cases, upsample_cases, optimizer_cases]:
        lines = [json.dumps(record(case), separators=(",", ":"), allow_nan=False) for case in cases()]
        (FOLDER / f"{cases.__name__.removesuffix('_cases')}.json").write_text("[\n" + ",\n".join(lines) + "\n]\n")


if __name__ == "__main__":
    main()
