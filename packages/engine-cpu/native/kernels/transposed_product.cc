// Transposed patches times the target: a convolution's filter gradient, and products with a transposed left matrix.
//
// The sum runs over pixels. A task owns a block of the result, and works through one chunk at a time. Where
// the result has too few blocks for the threads, the pixels are split too, and the parts are added in a fixed order.
#include "../kernels.h"
#include "amx.h"
#include "parallel.h"
#include "patch_walk.h"
#include "tile.h"
#include "transpose.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

constexpr Index kBlockRows = 576;
constexpr Index kBlockColumns = kUsesAmx ? 256 : 128;
// A slab is some of the depth of a chunk's patches. A wide tile has time to fetch its values from all over the source,
// but a narrow one needs them copied together into the L1 cache.
constexpr bool kCopiesSlabs = kLanes < 16;
constexpr Index kSlabRows = kUsesAmx ? kAmxRows : kCopiesSlabs ? 24 : 48;
constexpr Index kLeastTaskPixels = 512;
constexpr Index kTasksPerThread = 16;

struct Packed {
  float slab[kMostChunkPixels * kSlabRows];
  float panels[kMostChunkPixels * kBlockColumns];
};

// A part of one member's result.
struct Block {
  const float* source;
  const float* target;  // At the block's first column.
  Range rows;
  Index columns;
  float* sums;  // At row 0 and the block's first column.
  Index row_step;
};

template <int Rows, int Vecs>
struct SlabTile {
  __attribute__((noinline)) static void Run(const TileTarget& target, const float* slab, const Index* offsets,
                                            Index pixels, const float* panel) {
    const auto value = [=](int row, Index pixel) {
      if constexpr (kCopiesSlabs) return slab[pixel * kSlabRows + row];
      // The next tiles read on from here, in a pattern that the hardware does not foresee.
      if (row == 0) __builtin_prefetch(slab + offsets[pixel] + 32);
      return slab[offsets[pixel] + row];
    };
    Tile<Rows, Vecs> tile(target);
    tile.AddProducts(pixels, value, panel);
    tile.WriteTo(target);
  }
};

void PackPanels(const Block& block, Index column_step, const Index* offsets, Index pixels, float* panels) {
  for (Index first = 0; first < block.columns; first += kPanelColumns) {
    const Index columns = Min(kPanelColumns, block.columns - first), width = RoundUp(columns, kLanes);
    for (Index pixel = 0; pixel < pixels; ++pixel) {
      const float* from = block.target + offsets[pixel] + first * column_step;
      float* to = panels + first * pixels + pixel * width;
      if (column_step == 1) {
        PackRow(from, columns, to);
      } else {
        for (Index column = 0; column < width; ++column) to[column] = column < columns ? from[column * column_step] : 0;
      }
    }
  }
}

// Adds to some rows of the block. `slab` is the source of the first of them, before each pixel's offset.
#if defined(ONECYCLE_AMX)
void AddSlab(const Block& block, Range rows, const float* slab, const Index* offsets, Index pixels, Packed& packed) {
  const Index count = rows.end - rows.begin;
  TransposeRows([=](Index pixel) { return slab + offsets[pixel]; }, pixels, count, packed.slab, kMostChunkPixels);
  MultiplyBlock({count, pixels, block.columns, packed.slab, kMostChunkPixels, packed.panels,
                 block.sums + rows.begin * block.row_step, block.row_step, true, nullptr},
                {});
}
#else
void AddSlab(const Block& block, Range rows, const float* slab, const Index* offsets, Index pixels, Packed& packed) {
  const Index count = rows.end - rows.begin;
  if constexpr (kCopiesSlabs) {
    for (Index pixel = 0; pixel < pixels; ++pixel)
      PackRow(slab + offsets[pixel], count, packed.slab + pixel * kSlabRows);
    slab = packed.slab;
  }
  Index row_offsets[kSlabRows];
  for (Index row = 0; row < count; ++row) row_offsets[row] = (rows.begin + row) * block.row_step;
  for (Index column = 0; column < block.columns; column += kPanelColumns) {
    const Index columns = Min(kPanelColumns, block.columns - column);
    for (Index row = 0; row < count; row += kTileRows) {
      const TileTarget target = {block.sums + column, row_offsets + row, columns, true, nullptr};
      RunTile<SlabTile>(count - row, target, slab + row, offsets, pixels, packed.panels + column * pixels);
    }
  }
}
#endif

void AddChunk(const TransposedProductArgs& args, const Block& block, const PixelChunk& chunk, Packed& packed) {
  const PixelOffsets offsets(args.patches, chunk);
  bool has_panels = false;
  ForEachStretch(args.patches, chunk, [&](Stretch stretch) {
    const Index end = Min(block.rows.end, stretch.depth + stretch.length);
    for (Index row = Max(block.rows.begin, stretch.depth); row < end; row += kSlabRows) {
      if (!has_panels) PackPanels(block, args.target_column_step, offsets.target, chunk.count, packed.panels);
      has_panels = true;
      const float* slab = block.source + stretch.source + (row - stretch.depth);
      AddSlab(block, {row, Min(end, row + kSlabRows)}, slab, offsets.source, chunk.count, packed);
    }
  });
}

// Adds the sums of the later parts, each `[members, depth, columns]`, to those of the first, which are in the result.
void AddParts(const TransposedProductArgs& args, const float* part_sums, Index later_parts, Workers& workers) {
  const Index depth = args.patches.taps * args.patches.channels, rows = args.member_count * depth;
  ParallelRanges(workers, rows, later_parts * args.columns, [&](Index begin, Index end) {
    for (Index row = begin; row < end; ++row) {
      float* to = args.weights + args.members[row / depth].weights + row % depth * args.weight_row_step;
      ForEachVec(0, args.columns, [&](Index column, int lanes) {
        Vec sum = Load(to + column, lanes);
        for (Index part = 0; part < later_parts; ++part) {
          sum += Load(part_sums + (part * rows + row) * args.columns + column, lanes);
        }
        Store(to + column, sum, lanes);
      });
    }
  });
}

}  // namespace

void TransposedProduct(const TransposedProductArgs& args, Workers& workers) {
  const Patches& patches = args.patches;
  const Index threads = workers.Threads(), depth = patches.taps * patches.channels;
  const Index row_blocks = CeilDiv(depth, kBlockRows), column_blocks = CeilDiv(args.columns, kBlockColumns);
  const Index blocks = args.member_count * row_blocks * column_blocks;
  const Index parts = Max(1, Min(patches.pixels / kLeastTaskPixels, kTasksPerThread * threads / blocks));

  const Index result_floats = args.member_count * depth * args.columns;
  auto* packed =
      static_cast<Packed*>(workers.Scratch(threads * sizeof(Packed) + (parts - 1) * result_floats * sizeof(float)));
  float* part_sums = reinterpret_cast<float*>(packed + threads);

  const double work = result_floats * (1 + patches.pixels / kMultiplyAddsPerWork);
  ParallelTasks(workers, parts * blocks, work, [&](Index task, int thread) {
    const Index part = task / blocks, index = task % blocks / (row_blocks * column_blocks);
    const Index row = task / column_blocks % row_blocks * kBlockRows, column = task % column_blocks * kBlockColumns;
    const BatchMember& member = args.members[index];
    float* sums = part == 0 ? args.weights + member.weights
                            : part_sums + (part - 1) * result_floats + index * depth * args.columns;
    const Block block = {args.source + member.source,
                         args.target + member.target + column * args.target_column_step,
                         {row, Min(depth, row + kBlockRows)},
                         Min(kBlockColumns, args.columns - column),
                         sums + column,
                         part == 0 ? args.weight_row_step : args.columns};
    for (Index i = block.rows.begin; i < block.rows.end; ++i)
      FillFloats(block.sums + i * block.row_step, block.columns, 0);
    const Range chunks = Part(patches.chunk_count, parts, part);
    for (Index chunk = chunks.begin; chunk < chunks.end; ++chunk)
      AddChunk(args, block, patches.chunks[chunk], packed[thread]);
  });
  if (parts > 1) AddParts(args, part_sums, parts - 1, workers);
}

}  // namespace onecycle::ONECYCLE_ISA
