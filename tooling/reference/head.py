"""Records scikit-learn's regularized linear models, which fitHead must equal."""

import numpy as np
import torch
from recording import coarse, record
from sklearn.linear_model import LogisticRegression, Ridge
from sklearn.multiclass import OneVsRestClassifier

N_TRAIN, N_VALID, N_FEATURES = 48, 6, 7
PENALTY = 0.03
CLASS_WEIGHTS = [3.0, 1.0, 0.5]

torch.manual_seed(0)
x = coarse(N_TRAIN + N_VALID, N_FEATURES) * 2.0 ** torch.arange(-2, 5) + torch.arange(N_FEATURES)
features = x.double().numpy()
train = features[:N_TRAIN]
features = (features - train.mean(0)) / np.sqrt(train.var(0) + 1e-5)
train, valid = features[:N_TRAIN], features[N_TRAIN:]
scores = features @ coarse(N_FEATURES, 3).numpy() + coarse(len(x), 3).numpy() + [1, 0, -1]
classes, labels, amounts = scores.argmax(1), (scores > 0).astype(int), (scores[:, 0] * 300 + 5000).round()


def logistic(total_weight=N_TRAIN, **options):
    return LogisticRegression(C=1 / (PENALTY * total_weight), tol=1e-10, max_iter=10_000, **options)


weighted = logistic(np.take(CLASS_WEIGHTS, classes[:N_TRAIN]).sum(), class_weight=dict(enumerate(CLASS_WEIGHTS)))
answers = {
    "classes": logistic().fit(train, classes[:N_TRAIN]).predict_proba(valid),
    "weighted": weighted.fit(train, classes[:N_TRAIN]).predict_proba(valid),
    "labels": OneVsRestClassifier(logistic()).fit(train, labels[:N_TRAIN]).predict_proba(valid),
    "amounts": Ridge(alpha=PENALTY * N_TRAIN / 2).fit(train, amounts[:N_TRAIN]).predict(valid),
}
record(
    "core",
    "head",
    {
        "nTrain": N_TRAIN,
        "penalty": PENALTY,
        "classWeights": CLASS_WEIGHTS,
        "x": x.tolist(),
        "targets": {"classes": classes.tolist(), "labels": labels.tolist(), "amounts": amounts.tolist()},
        "answers": {name: torch.tensor(values) for name, values in answers.items()},
    },
)
