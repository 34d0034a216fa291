"""fastai's side of `npm run bench -- start`: `train TABLE MODEL` exports, and `predict TABLE MODEL` is timed whole."""

import sys
import warnings

import pandas as pd
from fastai.learner import load_learner


def train(table, model):
    import fastai.tabular.all as ft

    frame = pd.read_csv(table)
    conts, cats = ft.cont_cat_split(frame, dep_var="salary")
    procs = [ft.Categorify, ft.FillMissing, ft.Normalize]
    dls = ft.TabularDataLoaders.from_df(frame, procs=procs, cat_names=cats, cont_names=conts, y_names="salary")
    learn = ft.tabular_learner(dls)
    with learn.no_bar(), learn.no_logging():
        learn.fit_one_cycle(1)
    learn.export(model)


def predict(table, model):
    learn = load_learner(model)
    with learn.no_bar():
        _, index, probs = learn.predict(pd.read_csv(table).iloc[0])
    print(learn.dls.vocab[int(index)], probs.tolist())


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    {"train": train, "predict": predict}[sys.argv[1]](*sys.argv[2:])
