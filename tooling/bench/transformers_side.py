"""Runs a benchmark task in the transformers library, and prints the same JSON as onecycle's side.

`tfidf` is the baseline beside the classifiers' accuracies. See docs/transformers.md.
"""

import argparse
import csv
import json
import resource
import statistics
import time
import timeit
from pathlib import Path

import torch
import transformers as hf

MINILM, DISTILGPT2 = "sentence-transformers/all-MiniLM-L6-v2", "distilbert/distilgpt2"
STEPS = 3
PROMPT = "I liked this film, because"


def reviews(data):
    with open(data / "imdb_sample.csv", encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


def long_reviews(data, count):
    return [review for review in reviews(data) if len(review["text"]) > 2000][:count]


def median_ms(work):
    return round(1000 * statistics.median(timeit.repeat(work, number=1, repeat=STEPS)))


def step_ms(model, losses):
    """The median step, after one that is not counted. `losses` runs the next batch forward."""
    optimizer = torch.optim.AdamW(model.train().parameters(), lr=5e-5, fused=True)

    def step():
        next(losses).backward()
        optimizer.step()
        optimizer.zero_grad()

    step()
    return median_ms(step)


def minilm(data):
    tokenizer, body = hf.AutoTokenizer.from_pretrained(MINILM), hf.AutoModel.from_pretrained(MINILM)
    head = torch.nn.Sequential(torch.nn.BatchNorm1d(384), torch.nn.Linear(384, 2, bias=False))
    rows = long_reviews(data, 80)
    ids = tokenizer([row["text"] for row in rows], truncation=True, max_length=256, return_tensors="pt").input_ids
    labels = torch.tensor([row["label"] == "positive" for row in rows]).long()
    losses = (
        torch.nn.functional.cross_entropy(head(body(x).last_hidden_state.mean(1)), y)
        for x, y in zip(ids.split(16), labels.split(16), strict=True)
    )
    return {"step_ms": step_ms(torch.nn.ModuleList([body, head]), losses)}


def distilgpt2():
    return hf.AutoTokenizer.from_pretrained(DISTILGPT2), hf.AutoModelForCausalLM.from_pretrained(DISTILGPT2)


def gpt2(data):
    tokenizer, model = distilgpt2()
    ids = torch.tensor([each for row in long_reviews(data, 10) for each in tokenizer(row["text"]).input_ids])
    batches = ids[: (STEPS + 1) * 4 * 128].view(-1, 4, 128)
    return {"step_ms": step_ms(model, (model(x, labels=x, use_cache=False).loss for x in batches))}


@torch.inference_mode()
def write(_data):
    tokenizer, model = distilgpt2()

    def written(count, **options):
        prompt = tokenizer(PROMPT, return_tensors="pt")
        return tokenizer.decode(model.generate(**prompt, max_new_tokens=count, eos_token_id=None, **options)[0])

    return {
        "text": written(12),
        "greedy_ms": median_ms(lambda: written(40)),
        "drawn_ms": median_ms(lambda: written(40, do_sample=True, top_k=0)),
        "beams_ms": median_ms(lambda: written(10, num_beams=4)),
    }


def tfidf(data):
    """Words and pairs of words. The penalty is cross-validated within the training set."""
    from sklearn.feature_extraction.text import TfidfVectorizer
    from sklearn.linear_model import LogisticRegressionCV
    from sklearn.pipeline import make_pipeline

    def texts_and_labels(is_valid):
        rows = [row for row in reviews(data) if row["is_valid"] == is_valid]
        return [row["text"] for row in rows], [row["label"] for row in rows]

    vectorizer = TfidfVectorizer(ngram_range=(1, 2), min_df=2, sublinear_tf=True)
    model = make_pipeline(vectorizer, LogisticRegressionCV(Cs=[0.1, 1, 10, 100, 1000], max_iter=1000))
    seconds = timeit.timeit(lambda: model.fit(*texts_and_labels("False")), number=1, timer=time.process_time)
    return {"accuracy": model.score(*texts_and_labels("True")), "fit_cpu_s": round(seconds, 1)}


def main():
    tasks = {task.__name__: task for task in (minilm, gpt2, write, tfidf)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("task", choices=tasks)
    parser.add_argument("data", type=Path)
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()

    hf.logging.set_verbosity_error()
    torch.manual_seed(options.seed)
    figures = tasks[options.task](options.data)
    peak_mb = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024
    print(json.dumps({"task": options.task, **figures, "peak_mb": peak_mb}))


if __name__ == "__main__":
    main()
