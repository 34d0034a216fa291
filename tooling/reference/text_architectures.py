"""Records what `transformers` and fastai 1 compute, for the tests of the transformers and the QRNN in packages/text.

fastai 1 cannot be installed beside fastai 2, so give this script a folder that holds it:

    pip install --no-deps --target FOLDER fastai==1.0.61
    python tooling/reference/text_architectures.py FOLDER
"""

import shutil
import sys
from pathlib import Path
from unittest import mock

import torch
import torch.nn.functional as F
import transformers as hf
from recording import PACKAGES, record

FIXTURES = PACKAGES / "text/test/fixtures/hub"
REAL = ["sentence-transformers/all-MiniLM-L6-v2", "distilbert/distilbert-base-uncased", "distilbert/distilgpt2"]
CORPUS = [
    "The film was superb, and the cast was really good.",
    "The plot was awful; I didn't like the film.",
    "one two three four five six seven eight",
    "A naïve café in 1984!",
]
AWKWARD = [
    "The film wasn't AWFUL, it's unbelievably playful!",
    "  two  spaces,\ta tab\r\nand a line\n\n",
    "naïve café, nai\u0308ve, İstanbul, Straße, ΟΔΟΣ",
    "Привет, мир. नमस्ते दुनिया 你好，世界 こんにちは 한국어",
    "👍🏽 👨‍👩‍👧 ❤️ a𠀀b",
    "$3.50 or 1,000,000 (50%) <br />a@b.example",
    "zero\u200bwidth, no\u00a0break, next\u0085line.\u0085. \u0085a \x00null \ufeff\ufffd",
    "[CLS] [MASK] <|endoftext|> <s> xxpad __proto__ constructor",
    "a" * 120,
]
PROMPT = "The film was"


def outputs_of(source, texts, kept):
    """The ids of the awkward texts; and for each of `texts`, the first `kept` features of its tokens."""
    tokenizer, model = hf.AutoTokenizer.from_pretrained(source), hf.AutoModel.from_pretrained(source)
    features = [model(**tokenizer(text, return_tensors="pt")).last_hidden_state[0, :, :kept] for text in texts]
    values = {"ids": [tokenizer(text).input_ids for text in AWKWARD], "texts": texts, "features": features}
    if model.config.model_type != "gpt2":
        return values
    writer, prompt = hf.AutoModelForCausalLM.from_pretrained(source), tokenizer(PROMPT, return_tensors="pt")

    def written(**options):
        ids = writer.generate(**prompt, do_sample=False, eos_token_id=None, **options)
        return ids[0, prompt.input_ids.shape[1] :].tolist()

    return values | {
        "prompt": PROMPT,
        "logits": writer(**prompt).logits[0, :, :kept],
        "greedy": written(max_new_tokens=20),
        "beam": written(max_new_tokens=6, num_beams=4),
    }


def make_tiny_models():
    """As people publish them: with a head, or without. The weights are large enough for each of them to matter."""
    sizes = {"hidden_size": 8, "num_hidden_layers": 2, "num_attention_heads": 2, "max_position_embeddings": 40}
    families = {
        "bert": (hf.BertTokenizer, 120, hf.BertModel, {"intermediate_size": 12}),
        "distilbert": (hf.DistilBertTokenizer, 120, hf.DistilBertForMaskedLM, {"hidden_dim": 12}),
        "roberta": (hf.RobertaTokenizer, 300, hf.RobertaForSequenceClassification, {"intermediate_size": 12}),
        "gpt2": (hf.GPT2Tokenizer, 300, hf.GPT2LMHeadModel, {"n_inner": 12, "bos_token_id": 0, "eos_token_id": 0}),
    }
    for name, (tokenizer_class, n_tokens, model_class, config) in families.items():
        tokenizer = tokenizer_class().train_new_from_iterator(CORPUS, n_tokens, show_progress=False)
        model = model_class(model_class.config_class(vocab_size=len(tokenizer), **sizes, **config))
        for parameter in model.parameters():
            parameter += 0.4 * torch.randn_like(parameter)
        folder = FIXTURES / name
        shutil.rmtree(folder, ignore_errors=True)
        model.save_pretrained(folder)
        tokenizer.save_pretrained(folder)
        tokenizer.backend_tokenizer.save(str(folder / "tokenizer.json"), pretty=False)
        yield name, folder


def import_fastai1(folder):
    """Only its models. What it imports and they do not use is left out."""
    sys.path.insert(0, folder)
    for name in ["fastai.text", "pkg_resources", "fastprogress", "fastprogress.fastprogress"]:
        sys.modules[name] = mock.MagicMock(__path__=[str(Path(folder, *name.split(".")))], __spec__=None)
    from fastai.text.models import awd_lstm, transformer

    # PyTorch no longer takes bytes for a mask, nor lets a chunk be changed in place.
    torch.Tensor.byte = torch.Tensor.bool
    torch.Tensor.chunk = lambda *given, **options: [each.clone() for each in torch.chunk(*given, **options)]
    return awd_lstm, transformer


def three_calls(encoder, ids):
    """Each call goes on from the last. The gradients are those of the third."""
    for parameter in encoder.parameters():
        parameter.data = (torch.randn_like(parameter) * 8).round() / 16
    encoder.train().reset()
    outputs = [encoder(chunk)[1][-1] for chunk in ids.split([3, 4, 5], dim=1)]
    F.mse_loss(outputs[-1], torch.ones_like(outputs[-1])).backward()
    used = {name: parameter for name, parameter in encoder.named_parameters() if parameter.grad is not None}
    return {
        "weights": used,
        "gradients": {name: parameter.grad for name, parameter in used.items()},
        "outputs": outputs,
    }


def record_fastai1(folder):
    awd_lstm, transformer = import_fastai1(folder)
    ids = torch.randint(2, 9, (2, 12))
    sizes = {"vocab_sz": 9, "ctx_len": 5, "n_layers": 2, "n_heads": 2, "d_model": 4, "d_head": 3, "d_inner": 5}
    encoders = {
        "transformer": transformer.Transformer(**sizes, act=transformer.Activation.GeLU),
        "transformerXl": transformer.TransformerXL(**sizes, mem_len=5),
        "awdQrnn": awd_lstm.AWD_LSTM(9, 4, 5, 3, hidden_p=0, input_p=0, embed_p=0, weight_p=0, qrnn=True),
    }
    names = ["tfmer_lm_config", "tfmer_clas_config", "tfmerXL_lm_config", "tfmerXL_clas_config"]
    configs = {
        name: {key: getattr(value, "name", value) for key, value in getattr(transformer, name).items() if key != "init"}
        for name in names
    }
    calls = {name: three_calls(encoder, ids) for name, encoder in encoders.items()}
    record("text", "fastai1", {"ids": ids, "configs": configs, **calls})


def main():
    torch.manual_seed(0)
    with torch.no_grad():
        tiny = {name: outputs_of(folder, CORPUS[:2] + ["good"], 8) for name, folder in make_tiny_models()}
        real = {name: outputs_of(name, CORPUS[:1], 6) for name in REAL}
    record("text", "transformers", {"awkward": AWKWARD, "tiny": tiny, "real": real})
    record_fastai1(sys.argv[1])


if __name__ == "__main__":
    main()
