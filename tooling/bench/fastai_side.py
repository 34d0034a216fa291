"""Runs a benchmark task in fastai, and prints the same JSON as onecycle's side. See docs/benchmarks.md."""

import argparse
import json
import resource
import statistics
import tempfile
import time
import timeit
import warnings
from pathlib import Path

import fastai.tabular.all as ft
import fastai.text.all as tx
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


def measure(options, learn, train, item=None):
    if options.tuned:
        learn.model.to(memory_format=torch.channels_last)
    clock = EpochClock()
    with learn.no_bar(), learn.no_logging():
        with torch.autocast("cpu", torch.bfloat16, enabled=options.tuned, cache_enabled=False):
            train(clock)
        names = [name.replace("_rmse", "rmse") for name in learn.recorder.metric_names[1:]]
        scores = {name: round(float(value), 4) for name, value in zip(names, learn.recorder.values[-1], strict=False)}
        scores["epoch_s"] = clock.durations
        if item is not None:
            predictions = timeit.repeat(lambda: learn.predict(item), number=1, repeat=15)
            scores["predict_ms"] = round(1000 * statistics.median(predictions), 2)
    return scores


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


def camvid(options):
    root = options.data / "camvid_tiny"
    block = fa.DataBlock(
        blocks=(fa.ImageBlock, fa.MaskBlock((root / "codes.txt").read_text().split())),
        get_y=lambda path: root / "labels" / f"{path.stem}_P.png",
        splitter=every_fifth,
    )
    dls = block.dataloaders(sorted(fa.get_image_files(root / "images"), key=str), bs=8, num_workers=0)

    def pixelAccuracy(scores, mask):
        return (scores.argmax(1).as_subclass(torch.Tensor) == mask.as_subclass(torch.Tensor)).float().mean()

    learn = fa.unet_learner(dls, resnet18_from_hub, metrics=pixelAccuracy)
    return measure(options, learn, lambda clock: learn.fine_tune(options.epochs or 6, cbs=clock), dls.valid.items[0])


def coco(options):
    root = options.data / "coco_tiny"
    block = fa.DataBlock(
        blocks=(fa.ImageBlock, fa.MultiCategoryBlock),
        get_x=fa.ColReader("fname", pref=root / "train"),
        get_y=fa.ColReader("labels", label_delim=" "),
        splitter=every_fifth,
        item_tfms=fa.Resize(128),
        batch_tfms=fa.aug_transforms(),
    )
    dls = block.dataloaders(fa.pd.read_csv(root / "labels.csv"), bs=16, num_workers=0)
    metrics = {
        "accuracyMulti": fa.AvgMetric(fa.accuracy_multi),
        "f1ScoreMulti": fa.F1ScoreMulti(),
        "rocAucMulti": fa.RocAucMulti(),
    }
    learn = fa.vision_learner(dls, resnet18_from_hub, metrics=list(metrics.values()))
    figures = measure(options, learn, lambda clock: learn.fine_tune(options.epochs or 5, 1e-2, cbs=clock))
    ours = {metric.name: name for name, metric in metrics.items()}
    return {ours.get(name, name): value for name, value in figures.items()}


SMALL = dict(emb_sz=128, n_hid=256, n_layers=2)


def review_loaders(frame, vocab=None, is_lm=False):
    block = tx.TextBlock.from_df("text", vocab, is_lm, max_vocab=10_000, n_workers=0)
    labels = {} if is_lm else {"get_y": tx.ColReader("label")}
    blocks = block if is_lm else (block, tx.CategoryBlock)
    plan = tx.DataBlock(blocks, get_x=tx.ColReader("text"), splitter=tx.ColSplitter(), **labels)
    return plan.dataloaders(frame, bs=32, num_workers=0)


def timed(work):
    began = time.perf_counter()
    return work(), round(time.perf_counter() - began, 2)


def untrained_language_model(dls, sizes=None, **settings):
    config = tx.awd_lstm_lm_config | (sizes or {})
    return tx.language_model_learner(
        dls, tx.AWD_LSTM, config, 0.3, pretrained=False, metrics=tx.Perplexity(), **settings
    )


def sample_loaders(options):
    return review_loaders(tx.pd.read_csv(options.data / "imdb_sample.csv"), is_lm=True)


def lm(options):
    learn = untrained_language_model(sample_loaders(options))
    figures = measure(options, learn, lambda clock: learn.fit_one_cycle(options.epochs or 1, 3e-3, cbs=clock))
    return {"vocab": len(learn.dls.vocab), **figures}


def ulmfit(options, pretrain=True):
    reviews = tx.pd.read_csv(options.data / "imdb.csv")
    frame = tx.pd.concat([reviews[~reviews.is_valid][:5000], reviews[reviews.is_valid][:1000]], ignore_index=True)
    dls, seconds = timed(lambda: review_loaders(frame, is_lm=True))
    figures = {"prepare_s": seconds}
    settings = dict(config=SMALL, pretrained=False, metrics=tx.accuracy)
    with tempfile.TemporaryDirectory() as folder:
        learn = tx.text_classifier_learner(review_loaders(frame, dls.vocab), tx.AWD_LSTM, path=Path(folder), **settings)
        if pretrain:
            first = untrained_language_model(dls, SMALL, path=Path(folder))
            figures["lm"] = measure(options, first, lambda clock: first.fit_one_cycle(2, 1e-2, cbs=clock))
            first.save_encoder("encoder")
            learn.load_encoder("encoder").unfreeze()
    trained = measure(options, learn, lambda clock: learn.fit_one_cycle(3, 5e-3, cbs=clock), frame.text[0])
    return figures | {"classifier": trained}


def scratch(options):
    return ulmfit(options, pretrain=False)


def tokenize(options):
    """With as many processes as there are cores, which is fastai's default."""
    frame = tx.pd.read_csv(options.data / "imdb.csv")
    (table, _), seconds = timed(lambda: tx.tokenize_df(frame, "text"))
    return {"tokens": int(table.text_length.sum()), "tokenize_s": seconds}


def generate(options):
    learn = untrained_language_model(sample_loaders(options))
    counts = [25, 50, 100, 200]
    seconds = [timed(lambda n=n: learn.predict("I liked this film", n, no_bar=True))[1] for n in counts]
    return {"words": counts, "generate_s": seconds}


def main():
    tasks = {
        task.__name__: task for task in (pets, rps, camvid, coco, adult, bike, lm, ulmfit, scratch, tokenize, generate)
    }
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
