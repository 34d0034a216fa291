"""Runs a benchmark task in fastai, and prints the same JSON as onecycle's side. See docs/benchmarks.md."""

import argparse
import json
import resource
import statistics
import time
import timeit
import warnings
from pathlib import Path

import fastai.tabular.all as ft
import fastai.vision.all as fa
import torch
from huggingface_hub import hf_hub_download
from safetensors.torch import load_file


class EpochClock(fa.Callback):
    def __init__(self):
        self.durations = []

    def before_epoch(self):
        self.began = time.perf_counter()

    def after_epoch(self):
        self.durations.append(round(time.perf_counter() - self.began, 2))


def resnet18_from_hub(**_):
    """The weights that onecycle starts from, instead of torchvision's."""
    network = fa.resnet18()
    network.load_state_dict(load_file(hf_hub_download("timm/resnet18.a1_in1k", "model.safetensors")))
    return network


fa.model_meta[resnet18_from_hub] = fa.model_meta[fa.resnet18] | {"weights": None}


def fine_tune_images(options, folder, size, get_y, splitter):
    block = fa.DataBlock(
        blocks=(fa.ImageBlock, fa.CategoryBlock),
        get_items=lambda root: fa.L(sorted(fa.get_image_files(root), key=str)),
        get_y=get_y,
        splitter=splitter,
        item_tfms=fa.Resize(size),
        batch_tfms=fa.aug_transforms(),
    )
    dls = block.dataloaders(options.data / folder, bs=32, num_workers=0)
    learn = fa.vision_learner(dls, resnet18_from_hub, metrics=fa.accuracy)
    return measure(options, learn, lambda clock: learn.fine_tune(options.epochs or 3, cbs=clock), dls.valid.items[0])


def measure(options, learn, train, item):
    if options.tuned:
        learn.model.to(memory_format=torch.channels_last)
    clock = EpochClock()
    with learn.no_bar(), learn.no_logging():
        with torch.autocast("cpu", torch.bfloat16, enabled=options.tuned, cache_enabled=False):
            train(clock)
        names = [name.replace("_rmse", "rmse") for name in learn.recorder.metric_names[1:]]
        scores = {name: round(float(value), 4) for name, value in zip(names, learn.recorder.values[-1], strict=False)}
        predictions = timeit.repeat(lambda: learn.predict(item), number=1, repeat=15)
    return scores | {"epoch_s": clock.durations, "predict_ms": round(1000 * statistics.median(predictions), 2)}


def every_fifth(items):
    return fa.IndexSplitter(list(range(4, len(items), 5)))(items)


def fit_table(options, frame, epochs, columns, **settings):
    procs = [ft.Categorify, ft.FillMissing, ft.Normalize]
    table = ft.TabularPandas(frame, procs, splits=every_fifth(range(len(frame))), **columns)
    learn = ft.tabular_learner(table.dataloaders(bs=64), **settings)
    row = frame.drop(columns=columns["y_names"]).iloc[0]
    return measure(options, learn, lambda clock: learn.fit_one_cycle(options.epochs or epochs, cbs=clock), row)


def adult(options):
    columns = dict(
        y_names="salary",
        cat_names=[
            "workclass",
            "education",
            "marital-status",
            "occupation",
            "relationship",
            "race",
            "sex",
            "native-country",
        ],
        cont_names=["age", "fnlwgt", "education-num", "capital-gain", "capital-loss", "hours-per-week"],
    )
    return fit_table(options, ft.pd.read_csv(options.data / "adult.csv"), 3, columns, metrics=fa.accuracy, lr=1e-3)


def bike(options):
    columns = dict(
        y_names="cnt",
        cat_names=["season", "yr", "mnth", "hr", "holiday", "weekday", "workingday", "weathersit"],
        cont_names=["temp", "atemp", "hum", "windspeed"],
    )
    frame = ft.pd.read_csv(options.data / "bike_sharing_hour.csv", dtype={"cnt": "float32"})
    return fit_table(options, frame, 8, columns, metrics=fa.rmse, lr=1e-2, y_range=(0, 1100))


def pets(options):
    return fine_tune_images(options, "pets_299/images", 224, lambda path: path.stem.rsplit("_", 1)[0], every_fifth)


def rps(options):
    return fine_tune_images(options, "rps", 128, fa.parent_label, fa.GrandparentSplitter())


def main():
    tasks = {"pets": pets, "rps": rps, "adult": adult, "bike": bike}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("task", choices=tasks)
    parser.add_argument("data", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--epochs", type=int)
    parser.add_argument("--tuned", action="store_true", help="use channels-last and bfloat16")
    options = parser.parse_args()

    warnings.simplefilter("ignore")
    fa.set_seed(options.seed)
    figures = tasks[options.task](options)
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    print(
        json.dumps({"task": options.task, "seed": options.seed, "tuned": options.tuned, **figures, "peak_mb": peak_mb})
    )


if __name__ == "__main__":
    main()
