// The C++ that all generated headers share. Its namespace changes with its text, so versions can be mixed.
import { createHash } from 'node:crypto';

export const SUP = 2n ** 62n - 1n;

const SUPPORT = `using Long = long long;
using Var = Gecode::Int::IntView;
using Vars = Gecode::ViewArray<Var>;

// Plus infinity. Every finite value stays below it.
constexpr Long sup = ${SUP}LL;

inline Long lo(Var x) { return x.min(); }
inline Long hi(Var x) { return x.max(); }
inline Long sizeOf(Var x) { return x.size(); }
inline Long lesser(Long a, Long b) { return a < b ? a : b; }
inline Long greater(Long a, Long b) { return a > b ? a : b; }
inline Long magnitude(Long a) { return a < 0 ? -a : a; }

// Integers in a row. A set is the bounds of its ranges: low, high, low, high, ...
struct List {
  Long* data = nullptr;
  Long length = 0;

  Long size() const { return length; }
  Long& operator[](Long at) const { return data[at]; }
};

// Scratch space. It keeps the room that it has grown to, so propagation soon stops allocating.
struct Buffer : List {
  Long capacity = 0;

  Buffer() = default;
  Buffer(const Buffer&) = delete;
  Buffer& operator=(const Buffer&) = delete;
  ~Buffer() { Gecode::heap.rfree(data); }

  void push(Long value) {
    if (length == capacity) {
      capacity = 2 * capacity + 32;
      data = static_cast<Long*>(Gecode::heap.rrealloc(data, capacity * sizeof(Long)));
    }
    data[length++] = value;
  }
};

inline std::vector<Long> entries(Gecode::Space&, const Gecode::IntArgs& values) {
  return {values.begin(), values.end()};
}

// The set is read through a variable, because IntSet's own accessors do not link under -fsanitize=undefined.
inline std::vector<Long> entries(Gecode::Space& home, const Gecode::IntSet& set) {
  std::vector<Long> bounds;
  if (!set) return bounds;
  const Gecode::IntVar copy(home, set);
  for (Gecode::IntVarRanges range(copy); range(); ++range) bounds.insert(bounds.end(), {range.min(), range.max()});
  return bounds;
}

// Constant arguments. All clones of a space share them, so their holder has to be disposed of.
class Constant : public List {
  std::shared_ptr<std::vector<Long>> owner;

public:
  template <class Source>
  Constant(Gecode::Space& home, const Source& source)
      : owner(std::make_shared<std::vector<Long>>(entries(home, source))) {
    data = owner->data();
    length = static_cast<Long>(owner->size());
  }
};

class Constants {
  std::shared_ptr<std::vector<Constant>> lists = std::make_shared<std::vector<Constant>>();

public:
  Constants(Gecode::Space& home, const Gecode::IntSetArgs& sets) {
    for (const Gecode::IntSet& set : sets) lists->emplace_back(home, set);
  }
  Long size() const { return static_cast<Long>(lists->size()); }
  const List& operator[](Long at) const { return (*lists)[at]; }
};

// A copy in the space's own memory.
inline List copyOf(Gecode::Space& home, const List& list) {
  if (list.length == 0) return {};
  Long* data = static_cast<Long*>(home.ralloc(list.length * sizeof(Long)));
  for (Long at = 0; at < list.length; at++) data[at] = list[at];
  return {data, list.length};
}

// A set as one of Gecode's range iterators.
class ListRanges {
  const Long* at;
  const Long* end;

public:
  explicit ListRanges(const List& set) : at(set.data), end(set.data + set.length) {}
  bool operator()() const { return at != end; }
  void operator++() { at += 2; }
  int min() const { return static_cast<int>(at[0]); }
  int max() const { return static_cast<int>(at[1]); }
  unsigned int width() const { return static_cast<unsigned int>(at[1] - at[0] + 1); }
};

inline Gecode::ModEvent narrow(Gecode::Space& home, Var x, const List& set) {
  ListRanges ranges(set);
  return x.narrow_r(home, ranges, false);
}

// Whether a variable that is not fixed stands in two positions.
template <class... Arguments>
bool repeats(const Arguments&... arguments) {
  Gecode::IntVarArgs variables;
  (void)(variables << ... << arguments);
  return Gecode::same(variables);
}`;

const VERSION = createHash('sha256').update(SUPPORT).digest('hex').slice(0, 8);

/** Holds the runtime, and within it one namespace for each generated file. */
export const NAMESPACE = `runtime_${VERSION}`;

export const RUNTIME = `#ifndef IDXPROVE_REQUIRES_VIOLATED
#define IDXPROVE_REQUIRES_VIOLATED
namespace idx {
// Thrown by a post function whose arguments may break the constraint's 'requires'.
struct RequiresViolated : Gecode::Exception {
  explicit RequiresViolated(const char* constraint)
      : Gecode::Exception(constraint, "the arguments do not meet its 'requires'") {}
};
}  // namespace idx
#endif

#ifndef IDXPROVE_${NAMESPACE.toUpperCase()}
#define IDXPROVE_${NAMESPACE.toUpperCase()}
namespace idx::${NAMESPACE} {

${SUPPORT}

}  // namespace idx::${NAMESPACE}
#endif`;
