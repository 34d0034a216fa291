"""Records what fastai's callbacks do to short runs, and TensorBoard's own bytes, for packages/callbacks."""

import io

import fastai.vision.all as fa
import torch
from core import BatchLog
from recording import coarse, record
from scipy import stats
from tensorboard.compat.proto.event_pb2 import Event
from tensorboard.compat.proto.summary_pb2 import Summary
from tensorboard.summary.writer.record_writer import RecordWriter
from torch import nn


def fitted(model, x, y, bs, epochs, lr, **options):
    loaders = [fa.DataLoader(list(zip(x, y, strict=True)), bs=bs) for _ in range(2)]
    learn = fa.Learner(fa.DataLoaders(*loaders), model, fa.MSELossFlat(), opt_func=fa.SGD, **options)
    with learn.no_bar(), learn.no_logging():
        learn.fit(epochs, lr)
    return model


def steps():
    x, y, start = coarse(18, 3), coarse(18, 2), nn.Linear(3, 2).state_dict()
    accumulate = ("gradientAccumulation", {"nAcc": 11})
    cases = {
        "clipping": [("gradientClip", {"maxNorm": 0.8})],
        "clipping by the 1-norm": [("gradientClip", {"normType": 1})],
        "clipping by the largest value": [("gradientClip", {"maxNorm": 0.3, "normType": "Infinity"})],
        "accumulation": [accumulate],
        "clipping of a sum": [("gradientClip", {"maxNorm": 0.5}), accumulate],
    }
    makers = {"gradientClip": fa.GradientClip, "gradientAccumulation": fa.GradientAccumulation}
    runs = []
    for name, cbs in cases.items():
        model = nn.Linear(3, 2)
        model.load_state_dict(start)
        made = [makers[kind](**{fa.camel2snake(key): float(v) for key, v in given.items()}) for kind, given in cbs]
        runs.append(dict(name=name, cbs=cbs, weights=fitted(model, x, y, 4, 3, 0.1, cbs=made).state_dict()))
    return dict(x=x, y=y, start=start, runs=runs)


class Scripted(fa.Metric):
    def __init__(self, name, values):
        self.label, self.values, self.epoch = name, values, 0

    def accumulate(self, learn):
        self.epoch = learn.epoch

    @property
    def name(self):
        return self.label

    @property
    def value(self):
        return self.values[self.epoch]


def trackers():
    values = [5, 6, 6, 5.5, 6.25, 4, 4, 8, 7, 7, 7, 7, 7, 9]
    for monitor, min_delta, patience in [("score", 0, 5), ("score", 0.5, 4), ("error", 0, 4), ("error", 1, 1)]:
        shared, log = dict(monitor=monitor, min_delta=min_delta), BatchLog()
        plateau = fa.ReduceLROnPlateau(**shared, patience=2, factor=4, min_lr=0.001)
        cbs = [log, plateau, fa.EarlyStoppingCallback(**shared, patience=patience)]
        fitted(nn.Linear(1, 1), coarse(2, 1), coarse(2, 1), 2, 14, 0.01, cbs=cbs, metrics=Scripted(monitor, values))
        options = dict(monitor=monitor, minDelta=min_delta, patience=patience)
        yield dict(values=values, options=options, rates=[row["lr"][0] for row in log.rows])


def events():
    seconds, file = 1_700_000_000.25, io.BytesIO()
    logged = [dict(step=1, scalars={"trainLoss": 0.1, "lr_0": 1e-7}), dict(step=2**33, scalars={"é" * 90: -2.5})]
    writer = RecordWriter(file)
    writer.write(Event(wall_time=seconds, file_version="brain.Event:2").SerializeToString())
    for each in logged:
        values = [Summary.Value(tag=tag, simple_value=value) for tag, value in each["scalars"].items()]
        writer.write(Event(wall_time=seconds, step=each["step"], summary=Summary(value=values)).SerializeToString())
    return dict(time=seconds * 1000, events=logged, hex=file.getvalue().hex())


def beta():
    points = [0.01, 0.1, 0.3, 0.5, 0.8, 0.99]
    for alpha in [0.01, 0.4, 1, 4]:
        yield dict(alpha=alpha, points=points, cdf=stats.beta(alpha, alpha).cdf(points).tolist())


if __name__ == "__main__":
    torch.manual_seed(0)
    record("callbacks", "steps", steps())
    record("callbacks", "trackers", list(trackers()))
    record("callbacks", "events", events())
    record("callbacks", "beta", list(beta()))
