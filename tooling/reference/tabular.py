"""Records fastai's processed tables, date parts and tabular training, and scikit-learn's regression metrics."""

import json

import fastai.tabular.all as fa
import numpy as np
import pandas as pd
import torch
from recording import record
from sklearn import metrics

CATS, CONTS = ["colour", "size", "open"], ["weight", "count", "seconds"]
SPLITS = [list(range(40)), list(range(40, 50))]


def frame():
    random = np.random.default_rng(0)
    table = pd.DataFrame(
        {
            "colour": random.choice(["red", "Green", "blue", "écru", None], 50),
            "size": random.choice([1, 2, 10], 50),
            "open": random.random(50) < 0.5,
            "weight": np.where(random.random(50) < 0.2, np.nan, random.normal(70, 9, 50).round(1)),
            "count": random.integers(0, 500, 50),
            "seconds": 1_700_000_000 + random.integers(0, 90, 50),
            "kind": random.choice(["b", "a", "c"], 50),
        }
    )
    table.loc[45, "colour"] = "unseen"
    return table


def rows_of(table):
    return json.loads(table.to_json(orient="records"))


def processed(procs):
    # With reduce_memory, fastai takes categories from the validation rows too, and computes in float32.
    return fa.TabularPandas(frame(), procs, list(CATS), CONTS, "kind", splits=SPLITS, reduce_memory=False)


def matrices():
    fills = {
        "median": fa.FillMissing(),
        "mode": fa.FillMissing(fa.FillStrategy.mode),
        "constant": fa.FillMissing(fa.FillStrategy.constant, add_col=False, fill_vals={"weight": -1}),
    }
    for strategy, fill in fills.items():
        table = processed([fa.Categorify, fill, fa.Normalize])
        sets = {"train": table.train, "valid": table.valid}
        yield dict(
            strategy=strategy,
            names=list(table.x_names),
            embSzs=fa.get_emb_sz(table),
            **{name: {"xs": rows.xs.to_numpy(float).tolist(), "ys": rows.y.tolist()} for name, rows in sets.items()},
        )


def training():
    dls = processed([fa.Categorify, fa.FillMissing, fa.Normalize]).dataloaders(bs=8, shuffle=False)
    learn = fa.tabular_learner(dls, layers=[6, 4], metrics=fa.accuracy)
    start = {name: value.clone() for name, value in learn.model.state_dict().items()}
    with learn.no_bar(), learn.no_logging():
        learn.fit_one_cycle(2, 1e-3)
        losses = [float(loss) for loss in learn.recorder.losses]
        return dict(start=start, losses=losses, probs=learn.get_preds()[0])


def date_parts():
    days = ["2020-02-29", "2020-12-31", "2021-01-01", "2021-01-03", "2024-12-30", "2019-03-31", "1969-07-01"]
    moments = [f"{day} {hour:02}:17:05" for hour, day in enumerate(days, 17)]
    table = pd.DataFrame({"saleDate": pd.to_datetime(moments).as_unit("ns")})
    return {"dates": moments, "rows": rows_of(fa.add_datepart(table, "saleDate", time=True))}


def regression_metrics():
    random = np.random.default_rng(1)
    target = (1e5 + random.normal(0, 3, 23)).astype("float32").astype(float)
    pred = (target + random.normal(0, 1, 23)).astype("float32").astype(float)
    scores = dict(mae=metrics.mean_absolute_error, rmse=metrics.root_mean_squared_error, r2Score=metrics.r2_score)
    return dict(pred=pred.tolist(), target=target.tolist(), scores={k: f(target, pred) for k, f in scores.items()})


if __name__ == "__main__":
    torch.manual_seed(0)
    conts, cats = fa.cont_cat_split(frame(), dep_var="kind")
    values = dict(rows=rows_of(frame()), matrices=list(matrices()), training=training(), dateParts=date_parts())
    rule = {count: fa.emb_sz_rule(count) for count in (1, 2, 3, 10, 43, 1000, 100_000)}
    record("tabular", "fastai", values | dict(embSzRule=rule, contCatSplit=dict(contNames=conts, catNames=cats)))
    record("core", "regression-metrics", regression_metrics())
