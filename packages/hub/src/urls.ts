// Written by tooling/reference/hub.py from fastai 2.8.12. Run that script instead of editing this file.
import type { DataSource } from './untar-data.js';

const sources = {
  adultSample: {
    url: 'https://s3.amazonaws.com/fast-ai-sample/adult_sample.tgz',
    size: 968212,
    prefixMd5: '64eb9d7e23732de0b138f7372d15492f',
  },
  agNews: {
    url: 'https://s3.amazonaws.com/fast-ai-nlp/ag_news_csv.tgz',
    size: 11784419,
    prefixMd5: 'b86f328f4dbd072486591cb7a5644dcd',
  },
  amazonReviews: {
    url: 'https://s3.amazonaws.com/fast-ai-nlp/amazon_review_full_csv.tgz',
    size: 643695014,
    prefixMd5: '4a1196cf0adaea22f4bc3f592cddde90',
  },
  amazonReviewsPolarity: {
    url: 'https://s3.amazonaws.com/fast-ai-nlp/amazon_review_polarity_csv.tgz',
    size: 688339454,
    prefixMd5: '676f7e5208ec343c8274b4bb085bc938',
  },
  biwiHeadPose: {
    url: 'https://s3.amazonaws.com/fast-ai-imagelocal/biwi_head_pose.tgz',
    size: 452316199,
    prefixMd5: '00f4ccf66e8cba184bc292fdc08fb237',
  },
  biwiSample: {
    url: 'https://s3.amazonaws.com/fast-ai-sample/biwi_sample.tgz',
    size: 593774,
    prefixMd5: '9179f4c1435f4b291f0d5b072d60c2c9',
  },
  caltech101: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/caltech_101.tgz',
    size: 131740031,
    prefixMd5: 'd673425306e98ee4619fcdeef8a0e876',
  },
  camvid: {
    url: 'https://s3.amazonaws.com/fast-ai-imagelocal/camvid.tgz',
    size: 598913237,
    prefixMd5: '648371e4f3a833682afb39b08a3ce2aa',
  },
  camvidTiny: {
    url: 'https://s3.amazonaws.com/fast-ai-sample/camvid_tiny.tgz',
    size: 2314212,
    prefixMd5: '2cf6daf91b7a2083ecfa3e9968e9d915',
  },
  cars: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/stanford-cars.tgz',
    size: 1957803273,
    prefixMd5: '9045d6673c9ced0889f41816f6bf2f9f',
  },
  cifar: {
    url: 'https://s3.amazonaws.com/fast-ai-sample/cifar10.tgz',
    size: 168168549,
    prefixMd5: 'a5f8c31371b63a406b23368042812d3c',
  },
  cifar100: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/cifar100.tgz',
    size: 169168619,
    prefixMd5: 'e5e65dcb54b9d3913f7b8a9ad6607e62',
  },
  cocoSample: {
    url: 'https://s3.amazonaws.com/fast-ai-coco/coco_sample.tgz',
    size: 3245877008,
    prefixMd5: '006cd55d633d94b36ecaf661467830ec',
  },
  cocoTiny: {
    url: 'https://s3.amazonaws.com/fast-ai-coco/coco_tiny.tgz',
    size: 801038,
    prefixMd5: '367467451ac4fba79a647753c2c66d3a',
  },
  cub200_2011: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/CUB_200_2011.tgz',
    size: 1150585339,
    prefixMd5: 'd2acaa99439dff0483c7bbac1bfe2a92',
  },
  dbpedia: {
    url: 'https://s3.amazonaws.com/fast-ai-nlp/dbpedia_csv.tgz',
    size: 68341743,
    prefixMd5: '239c7837b9e79db34486f3de6a00e38e',
  },
  dogs: {
    url: 'https://s3.amazonaws.com/fast-ai-sample/dogscats.tgz',
    size: 839285364,
    prefixMd5: '3e483c8d6ef2175e9d395a6027eb92b7',
  },
  flowers: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/oxford-102-flowers.tgz',
    size: 345236087,
    prefixMd5: '5666e01c1311b4c67fcf20d2b3850a88',
  },
  food: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/food-101.tgz',
    size: 5686607260,
    prefixMd5: '1a540ebf1fb40b2bf3f2294234ba7907',
  },
  humanNumbers: {
    url: 'https://s3.amazonaws.com/fast-ai-sample/human_numbers.tgz',
    size: 30252,
    prefixMd5: '8a19c3bfa2bcb08cd787e741261f3ea2',
  },
  imagenette: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/imagenette2.tgz',
    size: 1557161267,
    prefixMd5: '2c774ecb40005b35d7937d50f5d42336',
  },
  imagenette160: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/imagenette2-160.tgz',
    size: 99003388,
    prefixMd5: 'c475f8f7617a200ba35b9facc48443c3',
  },
  imagenette320: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/imagenette2-320.tgz',
    size: 341663724,
    prefixMd5: '1f1f74f133caff120e575856659b87a2',
  },
  imagewang: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/imagewang.tgz',
    size: 2900347689,
    prefixMd5: '2b7776bac0fc95db72ac8a3b091a3e30',
  },
  imagewang160: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/imagewang-160.tgz',
    size: 191498213,
    prefixMd5: 'dab9b1d97b95574ac64122a19bc74ca1',
  },
  imagewang320: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/imagewang-320.tgz',
    size: 669826647,
    prefixMd5: 'fff8ac034d60e14fcf7789845e625263',
  },
  imagewoof: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/imagewoof2.tgz',
    size: 1343715595,
    prefixMd5: '2cc1c1e36e20cb6fd24ffb978edcb487',
  },
  imagewoof160: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/imagewoof2-160.tgz',
    size: 92612825,
    prefixMd5: '3559b194123981a540b87132dbda412f',
  },
  imagewoof320: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/imagewoof2-320.tgz',
    size: 328387740,
    prefixMd5: '7a1fd92672a559a85de76e4810a20c21',
  },
  imdb: {
    url: 'https://s3.amazonaws.com/fast-ai-nlp/imdb.tgz',
    size: 144440600,
    prefixMd5: '90f9b1c4ff43a90d67553c9240dc0249',
  },
  imdbSample: {
    url: 'https://s3.amazonaws.com/fast-ai-sample/imdb_sample.tgz',
    size: 571827,
    prefixMd5: '0842e61a9867caa2e6fbdb14fa703d61',
  },
  lsunBedrooms: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/bedroom.tgz',
    size: 4579163978,
    prefixMd5: '35d84f38f8a15fe47e66e460c8800d68',
  },
  macaques: {
    url: 'https://storage.googleapis.com/ml-animal-sounds-datasets/macaques.zip',
    size: 131604586,
    prefixMd5: '44fec3950e61d6a898f16fe30bc9c88d',
  },
  ml100k: { url: 'https://files.grouplens.org/datasets/movielens/ml-100k.zip' },
  mlSample: {
    url: 'https://s3.amazonaws.com/fast-ai-sample/movie_lens_sample.tgz',
    size: 51790,
    prefixMd5: '10961384dfe7c5181460390a460c1f77',
  },
  mnist: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/mnist_png.tgz',
    size: 15683414,
    prefixMd5: '03639f83c4e3d19e0a3a53a8a997c487',
  },
  mnistSample: {
    url: 'https://s3.amazonaws.com/fast-ai-sample/mnist_sample.tgz',
    size: 3214948,
    prefixMd5: '2dbc7ec6f9259b583af0072c55816a88',
  },
  mnistTiny: {
    url: 'https://s3.amazonaws.com/fast-ai-sample/mnist_tiny.tgz',
    size: 342207,
    prefixMd5: '56143e8f24db90d925d82a5a74141875',
  },
  mnistVarSizeTiny: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/mnist_var_size_tiny.tgz',
    size: 565372,
    prefixMd5: 'b71a930f4eb744a4a143a6c7ff7ed67f',
  },
  mtEngFra: {
    url: 'https://s3.amazonaws.com/fast-ai-nlp/giga-fren.tgz',
    size: 2598183296,
    prefixMd5: '69573f58e2c850b90f2f954077041d8c',
  },
  openaiTransformer: {
    url: 'https://s3.amazonaws.com/fast-ai-modelzoo/transformer.tgz',
    size: 432848315,
    prefixMd5: '024b0d2203ebb0cd1fc64b27cf8af18e',
  },
  pascal2007: {
    url: 'https://s3.amazonaws.com/fast-ai-imagelocal/pascal_2007.tgz',
    size: 1637796771,
    prefixMd5: '433b4706eb7c42bd74e7f784e3fdf244',
  },
  pascal2012: {
    url: 'https://s3.amazonaws.com/fast-ai-imagelocal/pascal_2012.tgz',
    size: 2618908000,
    prefixMd5: 'd90e29e54a4c76c0c6fba8355dcbaca5',
  },
  pets: {
    url: 'https://s3.amazonaws.com/fast-ai-imageclas/oxford-iiit-pet.tgz',
    size: 811706944,
    prefixMd5: 'e4db5c768afd933bb91f5f594d7417a4',
  },
  planetSample: {
    url: 'https://s3.amazonaws.com/fast-ai-sample/planet_sample.tgz',
    size: 15523994,
    prefixMd5: '8bfb174b3162f07fbde09b54555bdb00',
  },
  planetTiny: {
    url: 'https://s3.amazonaws.com/fast-ai-sample/planet_tiny.tgz',
    size: 997569,
    prefixMd5: '490873c5683454d4b2611fb1f00a68a9',
  },
  siimSmall: {
    url: 'https://s3.amazonaws.com/fast-ai-imagelocal/siim_small.tgz',
    size: 33276453,
    prefixMd5: '2f88ac350dce1d971ecbb5ec722da75f',
  },
  sogouNews: {
    url: 'https://s3.amazonaws.com/fast-ai-nlp/sogou_news_csv.tgz',
    size: 384269937,
    prefixMd5: '950f1366d33be52f5b944f8a8b680902',
  },
  tcgaSmall: {
    url: 'https://s3.amazonaws.com/fast-ai-imagelocal/tcga_small.tgz',
    size: 14744474,
    prefixMd5: '3ceffe7cf522cb1c60e93dc555d8817f',
  },
  wikitext: {
    url: 'https://s3.amazonaws.com/fast-ai-nlp/wikitext-103.tgz',
    size: 190200704,
    prefixMd5: '2dd8cf8693b3d27e9c8f0a7df054b2c7',
  },
  wikitextTiny: {
    url: 'https://s3.amazonaws.com/fast-ai-nlp/wikitext-2.tgz',
    size: 4070055,
    prefixMd5: '2a82d47a7b85c8b6a8e068dc4c1d37e7',
  },
  wt103Bwd: { url: 'https://s3.amazonaws.com/fast-ai-modelzoo/wt103-bwd.tgz' },
  wt103Fwd: { url: 'https://s3.amazonaws.com/fast-ai-modelzoo/wt103-fwd.tgz' },
  yahooAnswers: {
    url: 'https://s3.amazonaws.com/fast-ai-nlp/yahoo_answers_csv.tgz',
    size: 319476345,
    prefixMd5: '0632a0d236ef3a529c0fa4429b339f68',
  },
  yelpReviews: {
    url: 'https://s3.amazonaws.com/fast-ai-nlp/yelp_review_full_csv.tgz',
    size: 196146755,
    prefixMd5: '1efd84215ea3e30d90e4c33764b889db',
  },
  yelpReviewsPolarity: {
    url: 'https://s3.amazonaws.com/fast-ai-nlp/yelp_review_polarity_csv.tgz',
    size: 166373201,
    prefixMd5: '48c8451c1ad30472334d856b5d294807',
  },
  zebraFinch: {
    url: 'https://storage.googleapis.com/ml-animal-sounds-datasets/zebra_finch.zip',
    size: 186624896,
    prefixMd5: '91fa9c4ebfc986b9babc2a805a10e281',
  },
};

/** fastai's data sets and pretrained weights, for `untarData`, with the size and checksum where fastai has them. */
export const URLs: Readonly<Record<keyof typeof sources, DataSource>> = sources;
