"""Records fastai's losses, optimizer steps, schedules and short training runs, for the tests of packages/core."""

import fastai.vision.all as fa
import torch
from recording import coarse, nhwc, record
from torch import nn


def losses():
    logits, classes = coarse(7, 5) * 2, torch.tensor([0, 4, 2, 2, 1, 3, 0])
    weight = [0.5, 2.0, 1.0, 0.25, 3.0]
    present = (coarse(7, 5) > 0).float()
    amounts = coarse(7, 5)
    amounts[0] = logits[0]
    scores, log_probs = logits.clone(), logits.log_softmax(1)
    scores[0, :3] = torch.tensor([0.0, 60.0, -60.0])
    as_tensor = {"weight": torch.tensor(weight)}
    cases = [
        ("crossEntropyLoss", {}, fa.CrossEntropyLossFlat(), logits, classes),
        ("crossEntropyLoss", {"weight": weight}, fa.CrossEntropyLossFlat(**as_tensor), logits, classes),
        ("crossEntropyLoss", {"ignoreIndex": 2}, fa.CrossEntropyLossFlat(ignore_index=2), logits, classes),
        (
            "crossEntropyLoss",
            {"weight": weight, "ignoreIndex": 0},
            fa.CrossEntropyLossFlat(ignore_index=0, **as_tensor),
            logits,
            classes,
        ),
        ("crossEntropyLoss", {}, fa.CrossEntropyLossFlat(), coarse(2, 3, 4), torch.tensor([[0, 3, 1], [2, 2, 0]])),
        ("nllLoss", {}, nn.NLLLoss(), log_probs, classes),
        ("nllLoss", {"weight": weight, "ignoreIndex": 2}, nn.NLLLoss(ignore_index=2, **as_tensor), log_probs, classes),
        ("labelSmoothingCrossEntropy", {}, fa.LabelSmoothingCrossEntropy(), logits, classes),
        (
            "labelSmoothingCrossEntropy",
            {"eps": 0.3, "weight": weight},
            fa.LabelSmoothingCrossEntropy(0.3, **as_tensor),
            logits,
            classes,
        ),
        ("focalLoss", {}, fa.FocalLoss(), logits, classes),
        ("focalLoss", {"gamma": 0.5, "weight": weight}, fa.FocalLoss(0.5, **as_tensor), logits, classes),
        ("bceWithLogitsLoss", {}, fa.BCEWithLogitsLossFlat(), scores, present),
        (
            "bceWithLogitsLoss",
            {"posWeight": weight},
            fa.BCEWithLogitsLossFlat(pos_weight=torch.tensor(weight)),
            scores,
            present,
        ),
        ("mseLoss", {}, fa.MSELossFlat(), logits, amounts),
        ("mseLoss", {}, fa.MSELossFlat(), coarse(7, 1), coarse(7)),
        ("l1Loss", {}, fa.L1LossFlat(), logits, amounts),
    ]
    for name, options, loss, pred, target in cases:
        pred = pred.detach().clone().requires_grad_()
        value = loss(pred, target)
        value.backward()
        with fa.NoneReduce(loss) as unreduced:
            per_item = unreduced(pred, target).reshape(len(pred), -1).mean(1)
        yield dict(name=name, options=options, pred=pred, target=target, loss=value, grad=pred.grad, perItem=per_item)


def optimizers():
    start, grads = coarse(2, 3), [coarse(2, 3) for _ in range(5)]
    cases = [
        ("sgd", {"lr": 0.1}, fa.SGD),
        ("sgd", {"lr": 0.1, "wd": 0.2}, fa.SGD),
        ("sgd", {"lr": 0.1, "mom": 0.9, "wd": 0.2}, fa.SGD),
        ("sgd", {"lr": 0.1, "mom": 0.9, "wd": 0.2, "decoupleWd": False}, fa.SGD),
        ("adam", {"lr": 0.1}, fa.Adam),
        ("adam", {"lr": 0.1, "mom": 0.8, "sqrMom": 0.9, "eps": 0.01, "wd": 0.2, "decoupleWd": False}, fa.Adam),
    ]
    for name, options, make in cases:
        parameter = nn.Parameter(start.clone())
        opt = make([parameter], **{fa.camel2snake(key): value for key, value in options.items()})
        path = []
        for grad in grads:
            parameter.grad = grad.clone()
            opt.step()
            path.append(parameter.detach().clone())
        yield dict(name=name, options=options, start=start, grads=grads, path=path)


class BatchLog(fa.Callback):
    order = 100

    def __init__(self):
        self.rows = []

    def after_batch(self):
        if self.training:
            rates = [float(group["lr"]) for group in self.opt.hypers]
            self.rows.append(dict(loss=self.loss.item(), lr=rates, mom=float(self.opt.hypers[0]["mom"])))


def conv_net():
    """No parameter here is cancelled by a later norm: its gradient would be rounding noise, which Adam magnifies."""
    return nn.Sequential(
        nn.Sequential(nn.Conv2d(2, 5, 3, stride=2, padding=1, bias=False), nn.BatchNorm2d(5), nn.ReLU()),
        nn.Sequential(nn.Conv2d(5, 7, 3, padding=1, bias=False), nn.BatchNorm2d(7), nn.ReLU(), nn.MaxPool2d(3, 2, 1)),
        nn.Sequential(
            fa.AdaptiveConcatPool2d(),
            nn.Flatten(),
            nn.Linear(14, 6, bias=False),
            nn.BatchNorm1d(6),
            nn.ReLU(),
            nn.Linear(6, 3),
        ),
    )


def training():
    images, labels = coarse(50, 2, 9, 7), torch.randint(3, (50,))
    images += labels[:, None, None, None] / 2
    start = conv_net().state_dict()

    def run(train, **options):
        model = conv_net()
        model.load_state_dict(start)
        items = list(zip(images, labels, strict=True))
        dls = fa.DataLoaders(fa.DataLoader(items[:40], bs=8), fa.DataLoader(items[40:], bs=8))
        log = BatchLog()
        learn = fa.Learner(
            dls,
            model,
            loss_func=fa.CrossEntropyLossFlat(),
            splitter=lambda layers: [list(layer.parameters()) for layer in layers],
            metrics=fa.accuracy,
            cbs=log,
            **options,
        )
        with learn.no_bar(), learn.no_logging():
            train(learn)
        last = [float(value) for value in learn.recorder.values[-1]]
        return dict(batches=log.rows, lastEpoch=last, weights=model.state_dict())

    def find_rate(learn):
        found = learn.lr_find(end_lr=100, num_it=60, show_plot=False)
        curve.update(valley=found.valley, lrs=learn.recorder.lrs, losses=list(map(float, learn.recorder.losses)))
        learn.fit(1)

    curve = {}
    run(find_rate, path=fa.tempfile.mkdtemp())
    return dict(
        x=nhwc(images),
        y=labels,
        start=start,
        fitOneCycle=run(lambda learn: learn.fit_one_cycle(2, 2e-2)),
        fineTune=run(lambda learn: learn.fine_tune(2, 2e-2)),
        decayAll=run(lambda learn: learn.fine_tune(1, 2e-2, wd=0.5), wd_bn_bias=True, train_bn=False),
        momentum=run(lambda learn: learn.fit_one_cycle(2, 5e-2, wd=0.1), opt_func=fa.partial(fa.SGD, mom=0.9)),
        lrFind=curve,
    )


def layers():
    x = coarse(4, 6)
    cases = {
        "LayerNorm": nn.LayerNorm(6),
        "GELU": nn.GELU(),
        "Sigmoid": nn.Sigmoid(),
        "LogSoftmax": nn.LogSoftmax(-1),
        "SigmoidRange": fa.SigmoidRange(-1, 4),
    }
    return {"x": x, "outputs": {name: layer(x) for name, layer in cases.items()}}


def valleys():
    for _ in range(20):
        curve = (coarse(40) * 0.3 - torch.sin(torch.linspace(0, 3, 40))).mul(64).round() / 64
        yield dict(losses=curve.tolist(), index=int(fa.valley(list(range(40)), curve, 40)[0]))


if __name__ == "__main__":
    torch.manual_seed(0)
    record("core", "losses", list(losses()))
    record("core", "optimizers", list(optimizers()))
    record("core", "training", training())
    record("core", "layers", layers())
    record("core", "valleys", list(valleys()))
