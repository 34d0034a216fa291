// Patches times weights: convolution, its input gradient, and plain matrix products.
//
// A thread packs a block of the weights' columns, which then stays in its L2 cache, and reads the patches in place.
#include "../kernels.h"
#include "amx.h"
#include "parallel.h"
#include "patch_walk.h"
#include "tile.h"
#include "transpose.h"

namespace onecycle::ONECYCLE_ISA {
namespace {

constexpr Index kBlockFloats = (kUsesAmx ? 256 : 64) << 10;
// Fewer columns would not pay for fetching the patches.
constexpr Index kLeastBlockColumns = kUsesAmx ? 128 : 64;
// The most depth that a chunk's tiles sum in one pass, so that they all find those weights in the cache.
constexpr Index kPassDepth = kUsesAmx ? 288 : 768;
constexpr int kPassStretches = 64;
// Fewer pixels would not pay for another thread's packing the same block.
constexpr Index kLeastTaskPixels = 192;
constexpr Index kTasksPerThread = 32;

struct Pass {
  Stretch stretches[kPassStretches];
  int count = 0;
  Index depth = 0;
  bool accumulate;

  bool HasRoomFor(const Stretch& next) const {
    if (count == kPassStretches || depth + next.length > kPassDepth) return false;
    // AMX multiplies a pass with one run of a panel's rows.
    return !kUsesAmx || count == 0 || next.depth == stretches[0].depth + depth;
  }
};

template <int Rows, int Vecs>
struct PatchTile {
  __attribute__((noinline)) static void Run(const TileTarget& target, const float* source, const Index* offsets,
                                            const Pass* pass, const float* panel) {
    Tile<Rows, Vecs> tile(target);
    for (int index = 0; index < pass->count; ++index) {
      const Stretch stretch = pass->stretches[index];
      const float* patches[Rows];
      ONECYCLE_UNROLL for (int row = 0; row < Rows; ++row) {
        patches[row] = source + offsets[row] + stretch.source;
        asm("" : "+r"(patches[row]));  // Keeps GCC from deriving one pointer from another inside the loop.
      }
      const auto value = [&](int row, Index step) { return patches[row][step]; };
      tile.AddProducts(stretch.length, value, panel + stretch.depth * tile.kWidth);
    }
    tile.WriteTo(target);
  }
};

// Some columns of one member's weights.
struct Block {
  Index member, first_column, columns;
  float* panels;
};

Index Depth(const ProductArgs& args) { return args.patches.taps * args.patches.channels; }

void PackTap(const ProductArgs& args, const float* from, Index columns, float* to) {
  const Index width = RoundUp(columns, kLanes), channels = args.patches.channels;
  if (args.weight_column_step == 1) {
    for (Index row = 0; row < channels; ++row)
      PackRow(from + row * args.weight_channel_step, columns, to + row * width);
    return;
  }
  if (columns < width) FillFloats(to, channels * width, 0);
  Transpose(from, args.weight_column_step, columns, channels, to, width);
}

void Pack(const ProductArgs& args, const Block& block) {
  for (Index column = 0; column < block.columns; column += kPanelColumns) {
    const Index columns = Min(kPanelColumns, block.columns - column);
    const float* from =
        args.weights + args.members[block.member].weights + (block.first_column + column) * args.weight_column_step;
    float* panel = block.panels + column * Depth(args);
    for (Index tap = 0; tap < args.patches.taps; ++tap) {
      PackTap(args, from + tap * args.weight_tap_step, columns,
              panel + tap * args.patches.channels * RoundUp(columns, kLanes));
    }
  }
}

TileTarget TargetOf(const ProductArgs& args, const Block& block, Index column, const Index* offsets, bool accumulate) {
  const Index first = block.first_column + column;
  return {args.target + args.members[block.member].target + first, offsets, Min(kPanelColumns, block.columns - column),
          accumulate, args.bias ? args.bias + block.member * args.columns + first : nullptr};
}

#if defined(ONECYCLE_AMX)
// AMX reads rows at even distances, so the patches are copied together.
void RunPass(const ProductArgs& args, const Block& block, const PixelOffsets& offsets, Index pixels, const Pass& pass) {
  constexpr Index kRowStep = kPassDepth + kLineFloats;
  alignas(64) float patches[kAmxRows * kRowStep];
  const float* source = args.source + args.members[block.member].source;
  const Index first_depth = pass.count > 0 ? pass.stretches[0].depth : 0;
  const Amx amx;
  Lookahead nothing;
  for (Index pixel = 0; pixel < pixels; pixel += kAmxRows) {
    const Amx::Left left = {patches, Min(kAmxRows, pixels - pixel), pass.depth, kRowStep};
    for (Index row = 0; row < left.rows; ++row) {
      for (int index = 0; index < pass.count; ++index) {
        const Stretch stretch = pass.stretches[index];
        CopyFloats(source + offsets.source[pixel + row] + stretch.source, stretch.length,
                   patches + row * kRowStep + stretch.depth - first_depth);
      }
    }
    for (Index column = 0; column < block.columns; column += kPanelColumns) {
      const TileTarget target = TargetOf(args, block, column, offsets.target + pixel, pass.accumulate);
      const float* panel = block.panels + column * Depth(args) + first_depth * RoundUp(target.columns, kLanes);
      amx.Multiply(left, panel, target, nothing, 0);
    }
  }
}
#else
void RunPass(const ProductArgs& args, const Block& block, const PixelOffsets& offsets, Index pixels, const Pass& pass) {
  const float* source = args.source + args.members[block.member].source;
  for (Index pixel = 0; pixel < pixels; pixel += kTileRows) {
    for (Index column = 0; column < block.columns; column += kPanelColumns) {
      RunTile<PatchTile>(pixels - pixel, TargetOf(args, block, column, offsets.target + pixel, pass.accumulate), source,
                         offsets.source + pixel, &pass, block.panels + column * Depth(args));
    }
  }
}
#endif

void MultiplyChunk(const ProductArgs& args, const Block& block, const PixelChunk& chunk) {
  const PixelOffsets offsets(args.patches, chunk);
  Pass pass;
  pass.accumulate = args.accumulate;
  ForEachStretch(args.patches, chunk, [&](Stretch stretch) {
    for (Index done = 0; done < stretch.length; done += kPassDepth) {
      const Stretch part = {stretch.source + done, stretch.depth + done, Min(kPassDepth, stretch.length - done)};
      if (!pass.HasRoomFor(part)) {
        RunPass(args, block, offsets, chunk.count, pass);
        pass.count = pass.depth = 0;
        pass.accumulate = true;
      }
      pass.stretches[pass.count++] = part;
      pass.depth += part.length;
    }
  });
  // Even with no taps at all, this writes the bias or zeros.
  RunPass(args, block, offsets, chunk.count, pass);
}

}  // namespace

void Product(const ProductArgs& args, Workers& workers) {
  const Patches& patches = args.patches;
  const Index threads = workers.Threads();
  const Index pixel_parts = Max(1, patches.pixels / kLeastTaskPixels);

  // Blocks are as wide as the cache allows, unless the threads then have too little to share.
  const Index cached_columns = kBlockFloats / Max(1, Depth(args));
  const Index shared_columns = args.columns / CeilDiv(4 * threads, pixel_parts * args.member_count);
  const Index block_columns = Max(1, Min(cached_columns, shared_columns) / kLeastBlockColumns) * kLeastBlockColumns;
  const Index member_blocks = CeilDiv(args.columns, block_columns);
  const Index blocks = args.member_count * member_blocks;
  const Index wanted_parts = Min(pixel_parts, CeilDiv(kTasksPerThread * threads, blocks));
  const Index parts = Min(patches.chunk_count, Max(wanted_parts, CeilDiv(threads, blocks)));

  // Each thread's scratch starts with a cache line that says which block it holds.
  constexpr Index kHeaderFloats = 16;
  const Index thread_floats = kHeaderFloats + Depth(args) * RoundUp(Min(block_columns, args.columns), 16);
  float* scratch = Scratch<float>(workers, threads * thread_floats);
  const auto packed_block = [=](Index thread) { return reinterpret_cast<Index*>(scratch + thread * thread_floats); };
  for (Index thread = 0; thread < threads; ++thread) *packed_block(thread) = -1;

  const double weights = static_cast<double>(args.member_count) * Max(1, Depth(args)) * args.columns;
  const double work = weights * (1 + patches.pixels / kMultiplyAddsPerWork);
  ParallelTasks(workers, blocks * parts, work, [&](Index task, int thread) {
    const Index index = task / parts;
    const Index first_column = index % member_blocks * block_columns;
    const Block block = {index / member_blocks, first_column, Min(block_columns, args.columns - first_column),
                         scratch + thread * thread_floats + kHeaderFloats};
    if (*packed_block(thread) != index) Pack(args, block);
    *packed_block(thread) = index;
    const Range chunks = Part(patches.chunk_count, parts, task % parts);
    for (Index chunk = chunks.begin; chunk < chunks.end; ++chunk) MultiplyChunk(args, block, patches.chunks[chunk]);
  });
}

}  // namespace onecycle::ONECYCLE_ISA
