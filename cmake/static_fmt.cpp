// The compiled part of {fmt} 9, of which Debian has no static library. Using {fmt} as headers only would
// compile this again in every file.
#include <fmt/format-inl.h>

static_assert(FMT_VERSION / 10000 == 9,
              "LASAL_SELF_CONTAINED needs {fmt} 9; turn it off for another version");

namespace fmt::detail {

template dragonbox::decimal_fp<float> dragonbox::to_decimal(float) noexcept;
template dragonbox::decimal_fp<double> dragonbox::to_decimal(double) noexcept;
template locale_ref::locale_ref(const std::locale&);
template std::locale locale_ref::get<std::locale>() const;
template thousands_sep_result<char> thousands_sep_impl(locale_ref);
template char decimal_point_impl(locale_ref);
template void buffer<char>::append(const char*, const char*);
template void vformat_to(buffer<char>&, string_view, basic_format_args<buffer_context<char>>, locale_ref);

}  // namespace fmt::detail
