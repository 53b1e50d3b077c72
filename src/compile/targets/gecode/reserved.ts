// The names that a post function cannot have in C++.
const WORDS = `
  alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t class co_await
  co_return co_yield compl concept const const_cast consteval constexpr constinit continue decltype default delete do
  double dynamic_cast else enum explicit export extern false float for friend goto if inline int long mutable namespace
  new noexcept not not_eq nullptr operator or or_eq private protected public register reinterpret_cast requires return
  short signed sizeof static static_assert static_cast struct switch template this thread_local throw true try typedef
  typeid typename union unsigned using virtual void volatile wchar_t while xor xor_eq
  Gecode RequiresViolated std assert errno forceinline linux offsetof stderr stdin stdout unix
  BIG_ENDIAN BUFSIZ BYTE_ORDER DOMAIN EOF HUGE_VAL INFINITY LITTLE_ENDIAN NAN NDEBUG NULL OVERFLOW UNDERFLOW WEOF
  E2BIG EACCES EAGAIN EBUSY EDOM EEXIST EFAULT EINTR EINVAL EIO ENOENT ENOMEM EPERM EPIPE ERANGE ETIME`;

const RESERVED = new Set(WORDS.trim().split(/\s+/));

/** The families of macros that Gecode's headers bring in. */
const MACROS = [
  /^(U?(INT|LONG|LLONG|SHRT|CHAR)\w*|SCHAR|WCHAR|SIZE|SSIZE|RAND|PATH|NAME|LINE|FLT|DBL|LDBL)_(MIN|MAX|BIT|WIDTH)$/,
  /^(GECODE|IDXPROVE|EXIT|SEEK|FP|LC|M)_[A-Z0-9_]*[A-Z0-9]$/,
  /^runtime_[0-9a-f]{8}$/,
];

export function isReserved(name: string): boolean {
  return RESERVED.has(name) || MACROS.some((family) => family.test(name));
}
