"""Records scikit-learn's confusion matrix and classification report, and Grad-CAM as PyTorch's gradients give it."""

import torch
from recording import coarse, nhwc, record
from sklearn import metrics
from torch import nn


def classification():
    """Of five classes, one is never predicted, and one is never a target."""
    targets = torch.randint(0, 4, (60,))
    logits = coarse(60, 5) + 1.5 * nn.functional.one_hot(targets, 5) + torch.arange(5) / 256
    logits[:, 2] -= 20
    predicted, labels = logits.argmax(1), range(5)
    return {
        "logits": logits,
        "targets": targets,
        "losses": nn.functional.cross_entropy(logits, targets, reduction="none"),
        "matrix": metrics.confusion_matrix(targets, predicted, labels=labels).tolist(),
        "report": metrics.classification_report(targets, predicted, labels=labels, output_dict=True, zero_division=0),
    }


def grad_cam():
    """A class's score is taken against the mean of all classes."""
    conv, linear, image = nn.Conv2d(3, 4, 3, stride=2, padding=1), nn.Linear(4, 3), coarse(1, 3, 10, 12)
    features = conv(image).relu()
    scores = linear(features.amax((2, 3)))[0]
    heats = []
    for score in scores:
        (gradient,) = torch.autograd.grad(score - scores.mean(), features, retain_graph=True)
        heat = (gradient.mean((2, 3), keepdim=True) * features).sum(1)[0].relu()
        heats.append(heat / heat.max().clamp(min=1e-30))
    weights = nn.ModuleDict({"conv": conv, "linear": linear}).state_dict()
    return {"image": nhwc(image)[0], "weights": weights, "heats": heats}


torch.manual_seed(0)
record("interpret", "interpret", {"classification": classification(), "gradCam": grad_cam()})
