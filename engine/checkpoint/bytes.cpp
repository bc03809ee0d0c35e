#include "engine/checkpoint/bytes.hpp"

#include <xxhash.h>

namespace staircase::engine {

static_assert(XXH_VERSION_NUMBER >= 800, "the values of XXH3 are fixed from xxHash 0.8 on");

Digest digest_of(std::string_view bytes) {
    const XXH128_hash_t hash = XXH3_128bits(bytes.data(), bytes.size());
    return {hash.high64, hash.low64};
}

std::uint64_t checksum_of(std::string_view bytes, std::uint64_t seed) {
    return XXH3_64bits_withSeed(bytes.data(), bytes.size(), seed);
}

void ByteWriter::digest(const Digest& value) {
    word(value.low);
    word(value.high);
}

std::uint64_t ByteReader::number(std::uint64_t greatest) {
    std::uint64_t value = 0;
    for (unsigned shift = 0;; shift += 7) {
        const std::uint64_t byte = static_cast<unsigned char>(take(1)[0]);
        if (shift == 63 && byte > 1) throw Malformed();
        value |= (byte & 0x7F) << shift;
        if (byte < 0x80) break;
    }
    if (value > greatest) throw Malformed();
    return value;
}

std::size_t ByteReader::count(std::size_t item_bytes) {
    const std::uint64_t value = number();
    if (value > rest_.size() / item_bytes) throw Malformed();
    return value;
}

Digest ByteReader::digest() {
    const std::uint64_t low = word();
    return {word(), low};
}

std::string_view ByteReader::take(std::size_t count) {
    if (count > rest_.size()) throw Malformed();
    const std::string_view taken = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return taken;
}

void ByteReader::expect_end() const {
    if (!rest_.empty()) throw Malformed();
}

}  // namespace staircase::engine
