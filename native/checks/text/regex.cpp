#include "checks/text/regex.h"

#define PCRE2_CODE_UNIT_WIDTH 8
#include <pcre2.h>

#include <algorithm>
#include <atomic>
#include <mutex>
#include <new>
#include <stdexcept>
#include <string>

#include "checks/text/pattern/translate.h"
#include "support/unreadable.h"

namespace h5schema {
namespace {

// Compiling to machine code takes about as long as interpreting this much text.
constexpr size_t kBytesBeforeJit = 4096;
constexpr size_t kBytesChargedPerText = 16;
// A first try by the interpreter gives up early, and leaves hard cases to machine code.
constexpr uint32_t kStepsBeforeJit = 10'000;
// For the places that a match may backtrack to. It is taken only as it is used.
constexpr size_t kMaxBacktrackBytes = size_t{512} << 20;
constexpr size_t kFirstStackBytes = size_t{64} << 10;

template <auto Free>
struct FreeWith {
  template <class T>
  void operator()(T* pointer) const {
    Free(pointer);
  }
};

template <class T, auto Free>
using Owned = std::unique_ptr<T, FreeWith<Free>>;
using Code = Owned<pcre2_code, pcre2_code_free>;

template <class T>
T* allocated(T* pointer) {
  if (pointer == nullptr) throw std::bad_alloc();
  return pointer;
}

std::string errorText(int error) {
  PCRE2_UCHAR text[256] = {};
  pcre2_get_error_message(error, text, sizeof text);
  return reinterpret_cast<const char*>(text);
}

Code compile(std::string_view pattern, Subject subject) {
  const std::string source = translatePattern(pattern, subject);
  const Owned<pcre2_compile_context, pcre2_compile_context_free> context(
      allocated(pcre2_compile_context_create(nullptr)));
  pcre2_set_newline(context.get(), PCRE2_NEWLINE_LF);
  int error = 0;
  PCRE2_SIZE offset = 0;
  Code code(pcre2_compile(reinterpret_cast<PCRE2_SPTR>(source.c_str()), source.size(),
                          PCRE2_ANCHORED | (subject == Subject::kUtf8 ? PCRE2_UTF : 0), &error, &offset,
                          context.get()));
  if (!code) throw std::invalid_argument(errorText(error));
  return code;
}

// A pattern compiled for speed, when first needed. Where the system forbids machine code, it is interpreted.
struct FastCode {
  std::once_flag once;
  Code code;
  bool jit = false;
};

// What one thread needs to match. The methods return PCRE2's result.
class Matcher {
 public:
  Matcher()
      : data_(allocated(pcre2_match_data_create(1, nullptr))),
        context_(allocated(pcre2_match_context_create(nullptr))) {
    pcre2_set_heap_limit(context_.get(), kMaxBacktrackBytes >> 10);
  }

  void limitSteps(uint32_t steps) {
    pcre2_set_match_limit(context_.get(), steps);
    pcre2_set_depth_limit(context_.get(), steps);
  }

  int interpret(const Code& code, std::string_view text) {
    return pcre2_match(code.get(), start(text), text.size(), 0, PCRE2_NO_UTF_CHECK, data_.get(),
                       context_.get());
  }

  int run(const FastCode& fast, std::string_view text) {
    if (!fast.jit) return interpret(fast.code, text);
    const int result =
        pcre2_jit_match(fast.code.get(), start(text), text.size(), 0, 0, data_.get(), context_.get());
    if (result != PCRE2_ERROR_JIT_STACKLIMIT || largeStack_) return result;
    largeStack_.reset(allocated(pcre2_jit_stack_create(kFirstStackBytes, kMaxBacktrackBytes, nullptr)));
    pcre2_jit_stack_assign(context_.get(), nullptr, largeStack_.get());
    return run(fast, text);
  }

  // Gives back the memory that a long text took.
  void shrink() {
    if (!largeStack_) return;
    pcre2_jit_stack_assign(context_.get(), nullptr, nullptr);
    largeStack_.reset();
  }

 private:
  static PCRE2_SPTR start(std::string_view text) {
    return reinterpret_cast<PCRE2_SPTR>(text.empty() ? "" : text.data());
  }

  Owned<pcre2_match_data, pcre2_match_data_free> data_;
  Owned<pcre2_match_context, pcre2_match_context_free> context_;
  Owned<pcre2_jit_stack, pcre2_jit_stack_free> largeStack_;
};

bool isVerdict(int result) { return result >= PCRE2_ERROR_NOMATCH; }

std::string explain(int error, uint32_t maxSteps) {
  if (error == PCRE2_ERROR_MATCHLIMIT || error == PCRE2_ERROR_DEPTHLIMIT) {
    return "a pattern takes more than " + std::to_string(maxSteps) +
           " steps on one value; simplify it, or raise --max-pattern-steps";
  }
  if (error == PCRE2_ERROR_JIT_STACKLIMIT || error == PCRE2_ERROR_HEAPLIMIT) {
    return "a pattern needs more than " + std::to_string(kMaxBacktrackBytes >> 20) +
           " MiB to backtrack on one value; simplify it";
  }
  return "a pattern cannot be matched: " + errorText(error);
}

}  // namespace

struct Regex::Compiled {
  explicit Compiled(std::string_view text) : pattern(text), plain(compile(text, Subject::kUtf8)) {}

  // Counts these texts, and tells whether there have been too few to repay compiling to machine code.
  bool staysCold(const std::string_view* texts, size_t count) {
    size_t bytes = bytesSeen.load(std::memory_order_relaxed);
    if (bytes >= kBytesBeforeJit) return false;
    for (size_t i = 0; i < count && bytes < kBytesBeforeJit; ++i)
      bytes += texts[i].size() + kBytesChargedPerText;
    bytesSeen.store(bytes, std::memory_order_relaxed);
    return bytes < kBytesBeforeJit;
  }

  const FastCode& fastCode(bool ascii) {
    FastCode& fast = ascii ? fastAscii : fastUtf8;
    std::call_once(fast.once, [&] {
      fast.code = ascii ? compileForAscii() : copyOfPlain();
      fast.jit = pcre2_jit_compile(fast.code.get(), PCRE2_JIT_COMPLETE) == 0;
    });
    return fast;
  }

  Code compileForAscii() const {
    try {
      return compile(pattern, Subject::kAscii);
    } catch (const std::invalid_argument&) {
      // This form can pass PCRE2's size limit where the other does not.
      return copyOfPlain();
    }
  }

  // Other threads may be interpreting `plain`, so machine code is never added to it.
  Code copyOfPlain() const { return Code(allocated(pcre2_code_copy(plain.get()))); }

  const std::string pattern;
  const Code plain;
  std::atomic<size_t> bytesSeen{0};
  FastCode fastAscii;
  FastCode fastUtf8;
};

Regex::Regex(std::string_view pattern) : compiled_(std::make_unique<Compiled>(pattern)) {}
Regex::~Regex() = default;

void Regex::matchEach(const std::string_view* texts, size_t count, bool ascii, uint32_t maxSteps,
                      uint8_t* pass) const {
  thread_local Matcher threadMatcher;
  Matcher& matcher = threadMatcher;
  size_t done = 0;
  if (compiled_->staysCold(texts, count)) {
    matcher.limitSteps(std::min(maxSteps, kStepsBeforeJit));
    for (; done < count; ++done) {
      const int result = matcher.interpret(compiled_->plain, texts[done]);
      if (!isVerdict(result)) break;
      pass[done] = result >= 0 ? 1 : 0;
    }
  }
  if (done == count) return;

  const FastCode& fast = compiled_->fastCode(ascii);
  matcher.limitSteps(maxSteps);
  int result = 0;
  for (; done < count && isVerdict(result); ++done) {
    result = matcher.run(fast, texts[done]);
    pass[done] = result >= 0 ? 1 : 0;
  }
  matcher.shrink();
  if (!isVerdict(result)) throw Unreadable(explain(result, maxSteps), Reason::kLimit);
}

}  // namespace h5schema
