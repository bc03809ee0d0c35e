// Reads any bytes as a file of a checkpoint, and as each kind of record. A fuzzer cannot guess checksums, so the
// records are also tried bare.

#include <unistd.h>

#include <filesystem>
#include <fstream>

#include "engine/checkpoint/checkpoint.hpp"
#include "engine/checkpoint/errors.hpp"
#include "engine/checkpoint/records.hpp"
#include "tests/fuzz/target.hpp"

using namespace staircase;
using namespace staircase::engine;
namespace fs = std::filesystem;

namespace {

template <class Read>
void try_reading(std::string_view bytes, const Read& read) {
    try {
        ByteReader reader(bytes);
        read(reader);
    } catch (const Malformed&) {
        return;
    }
}

template <class Element>
void read_step(std::string_view bytes, const Integer& prime, std::size_t variables) {
    const ResidueFormat<Element> format(prime);
    ByteWriter writer;
    std::vector<Polynomial<Element>> elements;
    try_reading(bytes, [&](ByteReader& reader) {
        const StepHead head = StepHead::read(reader);
        elements = read_elements(reader, format, variables);
        head.write(writer);
        write_polynomials(writer, format, elements);
    });
    if (writer.bytes().empty()) return;
    ByteReader reader(writer.bytes());
    StepHead::read(reader);
    fuzz::expect(read_elements(reader, format, variables) == elements, "a step reads back");
}

void read_image(std::string_view bytes) {
    std::optional<DenseImage> image;
    try_reading(bytes, [&](ByteReader& reader) { image = DenseImage::read(reader); });
    if (!image) return;
    ByteWriter writer;
    image->write(writer);
    ByteReader reader(writer.bytes());
    fuzz::expect(DenseImage::read(reader).rows == image->rows, "an image reads back");
}

void read_record(std::string_view bytes) {
    read_step<Residue>(bytes, 2, 1);
    read_step<Residue>(bytes, 65521, 3);
    read_step<linalg::WordResidue>(bytes, (Integer(1) << 61) - 1, 3);
    read_step<linalg::WideResidue>(bytes, (Integer(1) << 127) - 1, 3);
    read_image(bytes);
    try_reading(bytes, [](ByteReader& reader) { RowChoices(nullptr).read(reader); });
}

/// Any other exception is a fault.
void read_folder(const fs::path& path, std::size_t size) {
    try {
        const Checkpoint checkpoint(Folder(path, {}, false), {});
        Journal journal(*checkpoint.folder(), "rows", {});
        std::size_t total = 0;
        while (const auto record = journal.next()) {
            fuzz::expect(journal.read(record->place) == record->bytes, "a record is where it was found");
            total += record->bytes.size();
            read_record(record->bytes);
        }
        fuzz::expect(total <= size, "records do not overlap");
    } catch (const CheckpointRefused&) {
        fuzz::expect(std::distance(fs::directory_iterator(path), {}) == 1, "a refused folder is left alone");
    }
}

}  // namespace

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view bytes = fuzz::text_of(data, size);
    read_record(bytes);
    if (bytes.find("STAIR") == std::string_view::npos) return 0;
    const fs::path path = fs::temp_directory_path() / ("staircase-fuzz-" + std::to_string(::getpid()));
    fs::create_directory(path);
    std::ofstream(path / ("rows-" + std::string(32, '0') + "-1.stair"), std::ios::binary) << bytes;
    read_folder(path, size);
    fs::remove_all(path);
    return 0;
}
