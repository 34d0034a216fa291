"""Records more optimizers, schedules and rate suggestions of fastai, and metrics of scikit-learn, for packages/core."""

from types import SimpleNamespace

import fastai.vision.all as fa
import sklearn.metrics as sk
import torch
from core import BatchLog
from recording import coarse, record
from torch import nn


def optimizers():
    start, grads = coarse(2, 3), [coarse(2, 3) for _ in range(14)]
    changed = {"lr": 0.1, "mom": 0.8, "sqrMom": 0.9, "wd": 0.2, "decoupleWd": False}
    cases = [
        ("rmsProp", {"lr": 0.01}, fa.RMSProp),
        ("rmsProp", changed, fa.RMSProp),
        ("radam", {"lr": 0.1}, fa.RAdam),
        ("radam", {**changed, "eps": 0.01, "beta": 2}, fa.RAdam),
        ("lamb", {"lr": 0.1, "wd": 0.1}, fa.Lamb),
        ("lamb", {**changed, "eps": 50}, fa.Lamb),
        ("ranger", {"lr": 0.1}, fa.ranger),
        ("ranger", {**changed, "k": 4, "alpha": 0.25}, fa.ranger),
        ("lookahead", {}, lambda parameters: fa.Lookahead(fa.SGD(parameters, lr=0.1, mom=0.9))),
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


def schedules():
    def rates(train):
        items = list(zip(torch.zeros(40, 1), torch.zeros(40, 1), strict=True))
        dls = fa.DataLoaders(fa.DataLoader(items, bs=8), fa.DataLoader(items, bs=8))
        model, log = nn.Sequential(nn.Linear(1, 1), nn.Linear(1, 1)), BatchLog()
        learn = fa.Learner(dls, model, fa.MSELossFlat(), splitter=lambda m: [fa.params(x) for x in m], cbs=log)
        with learn.no_bar(), learn.no_logging():
            train(learn)
        return [row["lr"] for row in log.rows]

    return dict(
        fitFlatCos=rates(lambda learn: learn.fit_flat_cos(4, slice(0.02))),
        fitFlatCosShaped=rates(lambda learn: learn.fit_flat_cos(2, 0.1, div_final=10, pct_start=0.3)),
        fitSgdr=rates(lambda learn: learn.fit_sgdr(3, 1, slice(0.02))),
        schedPoly=[fa.SchedPoly(2, 5, 0.5)(step / 4) for step in range(5)],
    )


def suggestions():
    for _ in range(12):
        lrs, place = torch.logspace(-6, 0, 70), torch.linspace(0, 1, 70)
        dip = 0.6 + 0.3 * torch.rand(1)
        losses = 2 - torch.exp(-(((place - dip) / 0.15) ** 2)) + 30 * (place - dip).relu() ** 2 + torch.randn(70) / 200
        methods = [fa.valley, fa.slide, fa.steep, fa.minimum]
        yield dict(lrs=lrs, losses=losses, found={each.__name__: each(lrs, losses, 100)[0] for each in methods})


def dice_of(metric, pred, target):
    metric.reset()
    metric.accumulate(SimpleNamespace(pred=pred, y=target))
    return metric.value


def metrics():
    def data_set(pred, target, scores):
        return dict(pred=pred, target=target, scores=[dict(name=n, args=a, value=float(v)) for n, a, v in scores])

    def counted(target, answers, averages, suffix="", **options):
        for average in averages:
            ours, theirs = {"average": average, **options}, dict(average=average, zero_division=0)
            if "posLabel" in options:
                theirs["pos_label"] = options["posLabel"]
            yield f"precision{suffix}", [ours], sk.precision_score(target, answers, **theirs)
            yield f"recall{suffix}", [ours], sk.recall_score(target, answers, **theirs)
            yield f"f1Score{suffix}", [ours], sk.f1_score(target, answers, **theirs)
            yield f"fBeta{suffix}", [2, ours], sk.fbeta_score(target, answers, beta=2, **theirs)

    def agreement(target, answers):
        yield "matthewsCorrCoef", [], sk.matthews_corrcoef(target, answers)
        yield "cohenKappa", [], sk.cohen_kappa_score(target, answers)
        for weights in ["linear", "quadratic"]:
            yield "cohenKappa", [{"weights": weights}], sk.cohen_kappa_score(target, answers, weights=weights)

    averages = ["macro", "micro", "weighted"]

    # Repeated rows, with other targets, make ties.
    target = torch.randint(2, (40,))
    pred = (coarse(40, 2) + fa.F.one_hot(target))[torch.arange(40) % 25]
    answers = pred.argmax(1)
    scores = [*counted(target, answers, ["binary"]), *counted(target, answers, ["binary"], posLabel=0)]
    scores += [*agreement(target, answers), ("rocAucBinary", [], sk.roc_auc_score(target, pred.softmax(1)[:, 1]))]
    yield data_set(pred, target, scores)

    target = torch.randint(6, (60,))
    pred = (torch.randn(60, 6) + fa.F.one_hot(target))[torch.arange(60) % 45]
    scores = [("topKAccuracy", [{"k": k}], fa.top_k_accuracy(pred, target, k)) for k in [1, 2, 5]]
    for average in averages:
        area = sk.roc_auc_score(target, pred.softmax(1), multi_class="ovr", average=average)
        scores.append(("rocAuc", [{"average": average}], area))
    yield data_set(pred, target, scores)

    # Class 1 never occurs, class 3 is only predicted, and class 5 never is.
    target = torch.tensor([0, 2, 4, 5])[torch.randint(4, (50,))]
    pred = coarse(50, 6) + fa.F.one_hot(target) - torch.tensor([0, 99, 0, 0, 0, 99])
    yield data_set(pred, target, [*counted(target, pred.argmax(1), averages), *agreement(target, pred.argmax(1))])

    target = (coarse(30, 4) > 0.4).float()
    pred = coarse(30, 4) + 2 * target - 1
    scores = [("rocAucMulti", [{"average": a}], sk.roc_auc_score(target, pred.sigmoid(), average=a)) for a in averages]
    for thresh in [0.5, 0.7]:
        scores += counted(target, pred.sigmoid() >= thresh, [*averages, "samples"], "Multi", thresh=thresh)
        scores.append(("accuracyMulti", [{"thresh": thresh}], fa.accuracy_multi(pred, target, thresh)))
    scores.append(("accuracyMulti", [{"sigmoid": False}], fa.accuracy_multi(pred, target, sigmoid=False)))
    yield data_set(pred, target, scores)

    masks, pred = torch.randint(2, (12, 3, 2)), coarse(12, 3, 2, 2)
    yield data_set(pred, masks, [("dice", [], dice_of(fa.Dice(axis=-1), pred, masks))])
    masks, pred = torch.randint(3, (12, 3, 2)), coarse(12, 3, 2, 4) - torch.tensor([0, 0, 0, 99])
    yield data_set(pred, masks, [("diceMulti", [], dice_of(fa.DiceMulti(axis=-1), pred, masks))])


if __name__ == "__main__":
    torch.manual_seed(0)
    record("core", "more-optimizers", list(optimizers()))
    record("core", "schedules", schedules())
    record("core", "suggestions", list(suggestions()))
    record("core", "metrics", list(metrics()))
