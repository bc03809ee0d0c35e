#include "library/ideals/combinations.hpp"

#include <fmt/core.h>

#include <stdexcept>

#include "library/export/results.hpp"
#include "library/fields/field_text.hpp"
#include "library/formats/writer.hpp"
#include "library/ideals/access.hpp"
#include "library/ideals/operands.hpp"

namespace staircase {

using library::Access;
using library::CombinationTable;
using library::Polynomials;
using Operation = CombinationTable::Operation;

namespace {

bool is_zero_at(const Polynomials& list, std::size_t i) {
    return std::visit([&](const auto& polynomials) { return polynomials.at(i).is_zero(); }, list);
}

class Writer {
public:
    Writer(std::ostream& stream, const CombinationTable& table)
        : stream_(stream), table_(table), rows_(library::count_of(table.remainders)) {}

    void text() const {
        if (table_.operation == Operation::divide || table_.operation == Operation::member) {
            table_.operation == Operation::divide ? divisions() : verdicts();
            return put(library::nonzero_lines(table_.rows));
        }
        put(library::header_text(table_.rows));
        if (rows_ == 0) put("0\n");
        for (std::size_t row = 0; row < rows_; ++row) {
            if (table_.operation == Operation::syzygies) {
                list(table_.cofactors[row], "[", ", ", "]");
            } else {
                put(table_.operation == Operation::basis ? table_.rows.polynomials : table_.remainders, row);
            }
            put(row + 1 < rows_ ? ",\n" : "\n");
            if (table_.operation != Operation::syzygies) cofactor_lines(row, "# cofactor");
        }
    }

    void json() const {
        put(fmt::format(R"({{"variables": {}, "characteristic": "{}", {}"order": "{}", "status": "{}")",
                        library::json_list(table_.rows.variables), table_.rows.characteristic.get_str(),
                        library::field_json_members(table_.rows), table_.options.order.text(),
                        library::name_of(table_.status)));
        switch (table_.operation) {
            case Operation::divide:
            case Operation::reduce:
                list(table_.remainders, R"(, "remainders": [")", R"(", ")", R"("])");
                break;
            case Operation::member:
                array("members", [&](std::size_t row) { put(is_member(row) ? "true" : "false"); });
                break;
            case Operation::basis:
                list(table_.rows.polynomials, R"(, "basis": [")", R"(", ")", rows_ == 0 ? R"(0"])" : R"("])");
                break;
            case Operation::syzygies:
                break;
        }
        if (!table_.powers.empty()) {
            array("powers",
                  [&](std::size_t row) { put(is_member(row) ? std::to_string(table_.powers[row]) : "null"); });
        }
        json_cofactors();
        put("}\n");
    }

private:
    bool is_member(std::size_t row) const { return is_zero_at(table_.remainders, row); }
    void put(std::string_view text) const { library::write_text(stream_, text); }

    void put(const Polynomials& polynomials, std::size_t i) const {
        if (table_.rows.field)
            return put(
                library::field_polynomial_text(table_.rows, std::get<engine::RationalPolynomials>(polynomials)[i]));
        std::visit([&](const auto& all) { put(library::polynomial_text(table_.rows.variables, all[i])); }, polynomials);
    }

    void list(const Polynomials& polynomials, std::string_view open, std::string_view separator,
              std::string_view close) const {
        put(open);
        library::write_polynomials_of(stream_, table_.rows, polynomials, separator);
        put(close);
    }

    void array(std::string_view key, const std::function<void(std::size_t)>& put_row,
               std::string_view separator = ", ") const {
        put(fmt::format(", \"{}\": [", key));
        for (std::size_t row = 0; row < rows_; ++row) {
            if (row > 0) put(separator);
            put_row(row);
        }
        put("]");
    }

    void json_cofactors() const {
        if (table_.cofactors.size() < rows_) return;
        const auto put_row = [&](std::size_t row) {
            put("\n  ");
            if (library::count_of(table_.cofactors[row]) == 0) return put("null");
            list(table_.cofactors[row], R"([")", R"(", ")", R"("])");
        };
        if (table_.operation == Operation::syzygies) return array("syzygies", put_row, ",");
        array(table_.operation == Operation::divide ? "quotients" : "cofactors", put_row, ",");
    }

    void cofactor_lines(std::size_t row, std::string_view label) const {
        if (table_.cofactors.empty()) return;
        for (std::size_t i = 0; i < library::count_of(table_.cofactors[row]); ++i) {
            put(fmt::format("{} {}: ", label, i + 1));
            put(table_.cofactors[row], i);
            put("\n");
        }
    }

    void divisions() const {
        for (std::size_t row = 0; row < rows_; ++row) {
            if (row > 0) put("\n");
            cofactor_lines(row, "quotient");
            put("remainder: ");
            put(table_.remainders, row);
            put("\n");
        }
    }

    void verdicts() const {
        for (std::size_t row = 0; row < rows_; ++row) {
            put(is_member(row) ? "yes\n" : "no\n");
            if (is_member(row) && !table_.powers.empty()) put(fmt::format("  power: {}\n", table_.powers[row]));
            cofactor_lines(row, "  cofactor");
        }
    }

    std::ostream& stream_;
    const CombinationTable& table_;
    std::size_t rows_;
};

Ideal ideal_of(const CombinationTable& table, Polynomials polynomials) {
    return Access::ideal(library::with_polynomials(table.rows, std::move(polynomials)), table.options.threads);
}

}  // namespace

Combinations CombinationTable::finish() && {
    options.log = nullptr;
    return Combinations(std::make_shared<const CombinationTable>(std::move(*this)));
}

Combinations::Combinations(std::shared_ptr<const CombinationTable> table) : table_(std::move(table)) {}

std::size_t Combinations::size() const {
    return library::count_of(table_->remainders);
}

Ideal Combinations::polynomials() const {
    return ideal_of(*table_, table_->rows.polynomials);
}

Ideal Combinations::remainders() const {
    return ideal_of(*table_, table_->remainders);
}

Ideal Combinations::cofactors(std::size_t row) const {
    if (row >= size()) throw std::out_of_range("there is no such row");
    if (!table_->cofactors.empty()) return ideal_of(*table_, table_->cofactors[row]);
    const auto none = []<class List>(const List& /*all*/) { return Polynomials(List()); };
    return ideal_of(*table_, std::visit(none, table_->remainders));
}

bool Combinations::is_member(std::size_t row) const {
    return is_zero_at(table_->remainders, row);
}

Status Combinations::status() const {
    return table_->status;
}

std::vector<std::string> Combinations::assumed_nonzero() const {
    return library::nonzero_texts(table_->rows);
}

void Combinations::write(std::ostream& stream, Format format) const {
    if (exporting::is_foreign(format)) return exporting::write(stream, format, *table_);
    const Writer writer(stream, *table_);
    library::run_in_arena(table_->options.threads, [&] { format == Format::text ? writer.text() : writer.json(); });
}

std::ostream& operator<<(std::ostream& stream, const Combinations& combinations) {
    combinations.write(stream);
    return stream;
}

}  // namespace staircase
